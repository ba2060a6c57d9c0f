package org.netfocal.rodm.internal.function;

import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.RodmFunction;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.InitializationMethod;
import org.netfocal.rodm.internal.model.ObjectNode;
import org.netfocal.rodm.internal.model.SystemField;

/** What RODM itself records in the fields of its system objects. */
public record SystemEvents(Scope scope) {
  /** Each attempt is recorded, and only a success moves EKG_LastCheckpointID. */
  public Value.TransId checkpointed(Outcome outcome) {
    Value.TransId id = new Value.TransId(scope.id());
    ObjectNode system = scope.model().systemObject();
    FieldChanges changes = new FieldChanges(scope);
    if (!outcome.failed()) {
      changes.changeSystemField(
          system, SystemField.LAST_CHECKPOINT_ID, id, RodmFunction.CHECKPOINT);
    }
    changes.changeSystemField(
        system,
        SystemField.LAST_CHECKPOINT_RESULT,
        SelfDefining.of(Value.of(outcome.returnCode()), Value.of(outcome.reasonCode()), id),
        RodmFunction.CHECKPOINT);
    return id;
  }

  /** Sets EKG_LastAsyncError, of the system and of the user. */
  public void actionFailed(String error) {
    // Cut so that it fits, with its history, in a notification.
    Value text = Value.of(Bytes.ofText(error.substring(0, Math.min(error.length(), 2000))));
    FieldChanges changes = new FieldChanges(scope);
    changes.changeSystemField(
        scope.model().systemObject(),
        SystemField.LAST_ASYNC_ERROR,
        text,
        RodmFunction.MESSAGE_TRIGGERED_ACTION);
    ObjectNode user = new Users(scope).find(scope.actor().user());
    if (user != null) {
      changes.changeSystemField(
          user, SystemField.USER_ASYNC_ERROR, text, RodmFunction.MESSAGE_TRIGGERED_ACTION);
    }
  }

  /** Runs an initialization method, and returns its codes. */
  public Outcome initialize(InitializationMethod method) {
    return new MethodRunner(scope).initialization(method).outcome();
  }
}
