package org.netfocal.rodm.internal.function;

import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmFunction;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Value;
import org.netfocal.rodm.internal.model.FieldDef;
import org.netfocal.rodm.internal.model.Model;
import org.netfocal.rodm.internal.model.Node;
import org.netfocal.rodm.internal.model.ObjectNode;
import org.netfocal.rodm.internal.model.Reading;
import org.netfocal.rodm.internal.model.Slot;
import org.netfocal.rodm.internal.model.Stamped;
import org.netfocal.rodm.internal.model.SystemField;

/** Changing, swapping and reverting fields and subfields. */
record FieldChanges(Scope scope) {
  /** A field change; a swap if the cause has an old value. */
  Outcome change(Node node, Field target, Value value, Cause cause) {
    FieldDef field = scope.lookup().field(node, target);
    admit(node, field, Subfield.VALUE, cause.oldValue(), value);
    Outcome outcome = changeChecked(node, field, value, cause);
    react(node, field);
    return outcome;
  }

  /** A field change by RODM itself, to a field that may be read-only. */
  Outcome changeSystemField(Node node, SystemField field, Value value, RodmFunction function) {
    return changeChecked(
        node,
        scope.model().definition(field),
        value,
        new Cause(function, SelfDefining.EMPTY, value, null));
  }

  /** A subfield change; a swap if a value is expected. */
  Outcome changeSubfield(
      Node node, Field target, Subfield subfield, @Nullable Value expected, Value value) {
    FieldDef field = writable(node, target, subfield);
    admit(node, field, subfield, expected, value);
    Slot slot = field.name().slot(subfield);
    Value before = Reading.subfield(scope.model(), node, field, subfield);
    Outcome outcome = outcome(before.equals(value), node.holds(field, slot));
    Value shared = scope.model().share(value);
    scope
        .model()
        .set(
            node,
            slot,
            node.get(slot) instanceof Stamped stamped
                ? new Stamped(shared, stamped.previous(), stamped.time())
                : shared);
    if (subfield == Subfield.VALUE) {
      announce(node, field, before, value);
      react(node, field);
    }
    return outcome;
  }

  Outcome revert(Node node, Field target, Subfield subfield) {
    FieldDef field = writable(node, target, subfield);
    requireChangeable(node, field, subfield);
    Slot slot = field.name().slot(subfield);
    if (node == field.owner()) {
      return Reason.DEFINED_HERE.outcome();
    }
    if (node.get(slot) == null) {
      return Reason.ALREADY_INHERITED.outcome();
    }
    Value before = Reading.subfield(scope.model(), node, field, subfield);
    scope.model().set(node, slot, null);
    if (subfield == Subfield.VALUE) {
      announce(node, field, before, Reading.value(scope.model(), node, field));
    }
    return Outcome.OK;
  }

  private Outcome changeChecked(Node node, FieldDef field, Value value, Cause cause) {
    Model model = scope.model();
    Slot slot = field.name().value();
    Value before = Reading.value(model, node, field);
    boolean wasLocal = node.holds(field, slot);
    MethodSpec method = Reading.method(node, field, Subfield.CHANGE);
    boolean changed;
    Outcome outcome;
    if (method.isNull()) {
      model.set(node, slot, stamp(field, model.share(value), before));
      announce(node, field, before, value);
      changed = !before.equals(value);
      outcome = outcome(!changed, wasLocal);
    } else {
      MethodRunner.Result result =
          new MethodRunner(scope).change(method, node, field, value, cause).orThrow();
      Value after = Reading.value(model, node, field);
      if (node.get(slot) != null) {
        model.set(node, slot, stamp(field, after, before));
      }
      changed = !before.equals(after);
      outcome = result.over(outcome(!changed, wasLocal));
    }
    return field.has(Subfield.NOTIFY)
        ? outcome.worse(new Notifier(scope).fieldChanged(node, field, cause, changed))
        : outcome;
  }

  private Object stamp(FieldDef field, Value value, Value before) {
    return field.keepsHistory()
        ? new Stamped(
            value,
            field.has(Subfield.PREV_VAL) ? before : null,
            field.has(Subfield.TIMESTAMP) ? scope.now() : 0)
        : value;
  }

  private void announce(Node node, FieldDef field, Value before, Value after) {
    scope.tellObservers(
        (observer, tx) -> observer.valueChanged(tx, node.id(), field.name().id(), before, after));
  }

  /** A stop mode takes effect at once on a user who is not connected. */
  private void react(Node node, FieldDef field) {
    if (field.system() == SystemField.STOP_MODE && node instanceof ObjectNode user) {
      new Users(scope).applyStopModeIfAway(user);
    }
  }

  private FieldDef writable(Node node, Field target, Subfield subfield) {
    if (subfield == Subfield.NOTIFY) {
      throw new RodmException(
          Reason.NOT_FOR_NOTIFY, "a notify subfield changes only by subscribing and unsubscribing");
    }
    if (subfield == Subfield.PREV_VAL || subfield == Subfield.TIMESTAMP) {
      throw new RodmException(
          Reason.NOT_FOR_HISTORY, "only RODM changes a " + subfield.label() + " subfield");
    }
    return scope.lookup().field(node, target, subfield);
  }

  /** Refuses a write that breaks any rule. */
  private void admit(
      Node node, FieldDef field, Subfield subfield, @Nullable Value expected, Value value) {
    requireChangeable(node, field, subfield);
    requireType(node, field, subfield, value);
    int size = checkedSize(node, field, value);
    if (value instanceof MethodSpec method) {
      new MethodRunner(scope).requireInstalled(method.method());
    }
    SystemField system = field.system();
    if (system != null) {
      requireInRange(node, field, system, value);
    }
    if (expected != null) {
      requireType(node, field, subfield, expected);
      if (!expected.equals(Reading.subfield(scope.model(), node, field, subfield))) {
        throw new RodmException(
            Reason.SWAP_MISMATCH, Lookup.place(node, field) + " does not hold the expected value");
      }
    }
    Object replaced = node.get(field.name().slot(subfield));
    scope
        .environment()
        .heap()
        .reserve(
            replaced == null
                ? HeapGuard.ITEM_BYTES + size
                : size - ValueRules.check(Stamped.valueOf(replaced)));
  }

  private static int checkedSize(Node node, FieldDef field, Value value) {
    try {
      return ValueRules.check(value);
    } catch (RodmException e) {
      throw new RodmException(e.outcome(), Lookup.place(node, field) + ": " + e.detail());
    }
  }

  private static void requireChangeable(Node node, FieldDef field, Subfield subfield) {
    SystemField system = field.system();
    if (system != null && system.access() != SystemField.Access.WRITE) {
      throw new RodmException(
          system.isIntrinsic() ? Reason.SYSTEM_FIELD : Reason.READ_ONLY,
          "only RODM changes " + Lookup.place(node, field));
    }
    if (field.isLink() && subfield == Subfield.VALUE) {
      throw new RodmException(
          Reason.NOT_FOR_LINKS,
          Lookup.place(node, field) + " changes only by linking and unlinking");
    }
  }

  private static void requireType(Node node, FieldDef field, Subfield subfield, Value value) {
    if (value.type() != field.typeOf(subfield)) {
      throw new RodmException(
          Reason.WRONG_TYPE,
          "the "
              + subfield.label()
              + " of "
              + Lookup.place(node, field)
              + " is of type "
              + field.typeOf(subfield).label()
              + ", not "
              + value.type().label());
    }
  }

  private static void requireInRange(Node node, FieldDef field, SystemField system, Value value) {
    if (system == SystemField.TRACE_FLAG && node.name().equals(MethodSpec.NULL.method())) {
      throw new RodmException(Reason.NULL_METHOD_TRACE, "NullMeth cannot be traced");
    }
    int number =
        value instanceof Value.Int whole
            ? whole.value()
            : value instanceof Value.Smallint small ? small.value() : 0;
    if (!system.accepts(number)) {
      throw new RodmException(
          Reason.OUT_OF_RANGE, Lookup.place(node, field) + " cannot be " + number);
    }
  }

  private static Outcome outcome(boolean equal, boolean wasLocal) {
    if (equal) {
      return Reason.SAME_VALUE.outcome();
    }
    return wasLocal ? Outcome.OK : Reason.LOCAL_COPY_MADE.outcome();
  }
}
