package org.netfocal.rodm.internal.function;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.LinkEnd;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmFunction;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.rodm.internal.model.Change;
import org.netfocal.rodm.internal.model.End;
import org.netfocal.rodm.internal.model.FieldDef;
import org.netfocal.rodm.internal.model.Link;
import org.netfocal.rodm.internal.model.Links;
import org.netfocal.rodm.internal.model.Node;
import org.netfocal.rodm.internal.model.Reading;
import org.netfocal.rodm.internal.model.Stamped;

/** Linking and unlinking, with methods or without. */
record LinkFunctions(Scope scope, RodmFunction function) {
  Outcome run(LinkEnd first, LinkEnd second) {
    End one = end(first);
    End other = end(second);
    if (one.object() == other.object()) {
      throw new RodmException(Reason.SAME_OBJECT, one.object() + " cannot be linked to itself");
    }
    Outcome needless = check(one, other);
    if (needless != null) {
      return needless;
    }
    if (function == RodmFunction.LINK_NO_TRIGGER || function == RodmFunction.UNLINK_NO_TRIGGER) {
      apply(one, other);
      return Outcome.OK;
    }
    Cause atOne = new Cause(function, first.methodParameters(), other.toValue(), null);
    Cause atOther = new Cause(function, second.methodParameters(), one.toValue(), null);
    int mark = scope.model().mark();
    askChangeMethod(one, other, atOne);
    askChangeMethod(other, one, atOther);
    if (scope.model().changedSince(mark)) {
      // What the methods changed may have led an observer to change these very ends.
      needless = check(end(first), end(second));
      if (needless != null) {
        return needless;
      }
    }
    stamp(one);
    stamp(other);
    apply(one, other);
    return notifyBoth(one, atOne, other, atOther);
  }

  /** Links or unlinks two ends that are known to allow it. */
  void apply(End one, End other) {
    if (isLinking()) {
      scope.environment().heap().reserve(HeapGuard.ITEM_BYTES);
      scope.model().link(one, other);
      scope.tellObservers((observer, tx) -> observer.linked(tx, one.toValue(), other.toValue()));
    } else {
      scope.model().make(new Change.Unlinked(requireNonNull(Links.between(one, other))));
      scope.tellObservers((observer, tx) -> observer.unlinked(tx, one.toValue(), other.toValue()));
    }
  }

  private boolean isLinking() {
    return function == RodmFunction.LINK_TRIGGER || function == RodmFunction.LINK_NO_TRIGGER;
  }

  private End end(LinkEnd given) {
    End end = scope.lookup().end(given.object(), given.field());
    if (end.object().parent().isSystem() && field(end).system() != null) {
      throw new RodmException(Reason.READ_ONLY, "only RODM links " + end);
    }
    return end;
  }

  /** Returns the warning if there is nothing to do. */
  private @Nullable Outcome check(End one, End other) {
    Links.prepareSearch(one, other);
    boolean linked = Links.between(one, other) != null;
    if (!isLinking()) {
      return linked ? null : Reason.NOT_LINKED.outcome();
    }
    if (linked) {
      return Reason.ALREADY_LINKED.outcome();
    }
    requireRoom(one);
    requireRoom(other);
    return null;
  }

  private void askChangeMethod(End near, End far, Cause cause) {
    FieldDef field = field(near);
    MethodSpec method = Reading.method(near.object(), field, Subfield.CHANGE);
    if (method.isNull()) {
      return;
    }
    MethodRunner.Result result =
        new MethodRunner(scope).change(method, near.object(), field, far.toValue(), cause);
    if (result.outcome().returnCode() != 0) {
      throw new KeptFailure(
          Reason.LINK_VETOED.outcome(),
          "the change method of "
              + near
              + " refused with "
              + result.outcome()
              + ": "
              + result.detail());
    }
  }

  private void stamp(End end) {
    FieldDef field = field(end);
    if (field.has(Subfield.TIMESTAMP)) {
      scope
          .model()
          .set(end.object(), end.field().value(), new Stamped(ObjectLink.NULL, null, scope.now()));
    }
  }

  private Outcome notifyBoth(End one, Cause atOne, End other, Cause atOther) {
    return notifySubscribers(one.object(), one, atOne)
        .worse(notifySubscribers(other.object(), other, atOther))
        .worse(notifySubscribers(one.object().parent(), one, atOne))
        .worse(notifySubscribers(other.object().parent(), other, atOther));
  }

  private Outcome notifySubscribers(Node holder, End end, Cause cause) {
    return holder.subscriptions(end.field()).isEmpty()
        ? Outcome.OK
        : new Notifier(scope).run(holder, end.object(), field(end), cause, true);
  }

  private static void requireRoom(End end) {
    Link taken = Links.first(end);
    if (taken != null && field(end).type() == DataType.OBJECT_LINK) {
      throw new RodmException(
          Reason.LINK_TAKEN,
          end
              + " holds one link, and is linked to "
              + taken.farFrom(end.object())
              + "; unlink that first");
    }
  }

  private static FieldDef field(End end) {
    return requireNonNull(end.object().field(end.field()));
  }
}
