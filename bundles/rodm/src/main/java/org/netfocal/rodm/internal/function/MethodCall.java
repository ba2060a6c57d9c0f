package org.netfocal.rodm.internal.function;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.Recipient;
import org.netfocal.api.rodm.Request;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmFunction;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.MethodContext;
import org.netfocal.rodm.internal.log.LogRecord;
import org.netfocal.rodm.internal.log.MethodKind;

/**
 * One run of a method: the functions that only methods have, and the codes and response it builds
 * up.
 */
final class MethodCall extends Actions implements MethodContext {
  private static final int MAX_REASON = 65_535;

  private final CallStack.Frame frame;
  private final SelfDefining longLived;
  private final Cause cause;
  private final List<Value> response = new ArrayList<>();
  private Outcome outcome = Outcome.OK;

  MethodCall(Scope scope, CallStack.Frame frame, SelfDefining longLived, Cause cause) {
    super(new Gate(scope, frame.kind().origin(), frame.method(), frame.node()));
    this.frame = frame;
    this.longLived = longLived;
    this.cause = cause;
  }

  Outcome outcome() {
    return outcome;
  }

  List<Value> response() {
    return response;
  }

  void end() {
    gate.close();
  }

  @Override
  public EntityId entity() {
    whereAmI();
    return requireNonNull(frame.node()).id();
  }

  @Override
  public FieldId field() {
    whereAmI();
    return requireNonNull(frame.field()).id();
  }

  @Override
  public Subfield subfield() {
    whereAmI();
    return requireNonNull(holdingSubfield());
  }

  @Override
  public Trigger trigger() {
    return gate.query(
        RodmFunction.QUERY_FUNCTION_BLOCK_CONTENTS,
        null,
        null,
        () ->
            new Trigger(
                cause.function(), scope.actor().user(), cause.newValue(), cause.oldValue()));
  }

  @Override
  public SelfDefining longLivedParameters() {
    return longLived;
  }

  @Override
  public SelfDefining shortLivedParameters() {
    return cause.parameters();
  }

  @Override
  public boolean canChange() {
    return scope.isWritable();
  }

  @Override
  public Outcome respond(Value value) {
    return gate.query(
        RodmFunction.RESPONSE_BLOCK,
        null,
        null,
        () -> {
          if (frame.kind() == MethodKind.CHANGE || frame.kind() == MethodKind.NOTIFY) {
            throw new RodmException(
                Reason.NOT_ALLOWED_HERE,
                "a " + frame.kind().label() + " method has nobody to respond to");
          }
          ValueRules.check(value);
          boolean replaces = frame.kind() == MethodKind.QUERY && !response.isEmpty();
          if (replaces) {
            response.clear();
          }
          response.add(value);
          return replaces ? Reason.RESPONSE_REPLACED.outcome() : Outcome.OK;
        });
  }

  @Override
  public Outcome sendNotification(Recipient recipient, SelfDefining data) {
    return gate.act(
        RodmFunction.SEND_NOTIFICATION,
        recipient.queue(),
        null,
        () -> new Queues(scope).send(recipient, data, frame, holdingSubfield()));
  }

  @Override
  public void setReturnCode(int returnCode, int reasonCode) {
    gate.count(RodmFunction.SET_RETURN_CODE);
    if (returnCode < 0
        || returnCode > Outcome.SEVERE
        || returnCode % 4 != 0
        || reasonCode < 0
        || reasonCode > MAX_REASON) {
      throw new RodmException(
          Reason.BAD_RETURN_CODE,
          returnCode
              + "/"
              + reasonCode
              + " is not 0, 4, 8 or 12 with a reason up to "
              + MAX_REASON);
    }
    if (returnCode > outcome.returnCode() || outcome.equals(Outcome.OK)) {
      outcome = new Outcome(returnCode, reasonCode);
      if (returnCode >= scope.logLevel()) {
        scope.log(
            frame.node() == null
                ? LogRecord.Type.OBJECT_INDEPENDENT_CODE
                : LogRecord.Type.OBJECT_SPECIFIC_CODE,
            frame.method(),
            "set "
                + outcome
                + (frame.node() == null
                    ? ""
                    : " on field " + frame.field() + " of " + frame.node()));
      }
    }
  }

  @Override
  public Outcome log(String text) {
    gate.count(RodmFunction.OUTPUT_TO_LOG);
    scope.log(LogRecord.Type.METHOD_TEXT, frame.method(), text);
    return text.length() > LogRecord.MAX_TEXT ? Reason.LOG_RECORD_CUT.outcome() : Outcome.OK;
  }

  @Override
  public void queueAction(Request action) {
    gate.act(
        RodmFunction.MESSAGE_TRIGGERED_ACTION,
        frame.method(),
        null,
        () -> {
          ActionQueue actions = scope.environment().actions();
          if (actions.waiting() >= ActionQueue.MAX_WAITING) {
            throw new RodmException(
                Reason.OUT_OF_STORAGE,
                ActionQueue.MAX_WAITING + " asynchronous actions are waiting already");
          }
          scope.environment().heap().reserve(HeapGuard.ITEM_BYTES);
          ActionChain chain = scope.chain().next();
          scope.afterCommit(
              () -> actions.submit(scope.model().epoch(), scope.actor(), chain, action));
          return Outcome.OK;
        });
  }

  @Override
  public void lockObjects(List<ObjectId> objects) {
    countIfAllowed(RodmFunction.LOCK_OBJECT_LIST);
  }

  @Override
  public void unlockAll() {
    countIfAllowed(RodmFunction.UNLOCK_ALL);
  }

  private void whereAmI() {
    countIfAllowed(RodmFunction.WHERE_AM_I);
  }

  private void countIfAllowed(RodmFunction function) {
    gate.requireOrigin(function);
    gate.count(function);
  }

  private @Nullable Subfield holdingSubfield() {
    return switch (frame.kind()) {
      case QUERY -> Subfield.QUERY;
      case CHANGE -> Subfield.CHANGE;
      case NOTIFY -> Subfield.NOTIFY;
      case NAMED -> Subfield.VALUE;
      case INDEPENDENT, INITIALIZATION -> null;
    };
  }
}
