package org.netfocal.rodm.internal.function;

import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmFunction;
import org.netfocal.api.rodm.Value;
import org.netfocal.rodm.internal.model.ClassNode;
import org.netfocal.rodm.internal.model.End;
import org.netfocal.rodm.internal.model.Links;
import org.netfocal.rodm.internal.model.ObjectNode;
import org.netfocal.rodm.internal.model.Reading;
import org.netfocal.rodm.internal.model.SystemClass;
import org.netfocal.rodm.internal.model.SystemField;

/** The objects of EKG_User: one for each application that is connected or has a queue. */
public record Users(Scope scope) {
  private static final int CONNECTED = 1;
  private static final int DISCONNECTED = 2;
  private static final int PURGE_ALL = 1;
  private static final int PURGE_BLOCKS = 2;

  public static void checkName(String applicationId) {
    Names.checkUser(applicationId);
  }

  public Outcome connect() {
    return setStatus(findOrCreate(scope.actor().user()), CONNECTED, RodmFunction.CONNECT);
  }

  public Outcome disconnect() {
    ObjectNode user = findOrCreate(scope.actor().user());
    setStatus(user, DISCONNECTED, RodmFunction.DISCONNECT);
    applyStopModeIfAway(user);
    return exists(user) ? Reason.USER_KEPT.outcome() : Outcome.OK;
  }

  /** After a start nobody is connected, and only users with queues remain. */
  public void disconnectAll() {
    for (ObjectNode user : users().objects().all().toList()) {
      if (isConnected(user)) {
        setStatus(user, DISCONNECTED, RodmFunction.DISCONNECT);
      }
      deleteIfUnused(user);
    }
  }

  void applyStopModeIfAway(ObjectNode user) {
    if (isConnected(user)) {
      return;
    }
    int stopMode = Reading.number(scope.model(), user, SystemField.STOP_MODE);
    Queues queues = new Queues(scope);
    for (ObjectLink link : Links.toValues(queuesEnd(user))) {
      ObjectNode queue = scope.lookup().object(link.object());
      if (stopMode == PURGE_ALL) {
        queues.delete(queue);
      } else if (stopMode == PURGE_BLOCKS) {
        queues.discard(queue, Long.MAX_VALUE);
      }
    }
    deleteIfUnused(user);
  }

  void deleteIfUnused(ObjectNode user) {
    if (exists(user) && !isConnected(user) && Links.linkedEnds(user).isEmpty()) {
      new ObjectFunctions(scope).remove(user);
    }
  }

  @Nullable ObjectNode find(String name) {
    return users().objects().named(name);
  }

  ObjectNode findOrCreate(String name) {
    return scope.lookup().object(new ObjectFunctions(scope).add(users(), name).value());
  }

  End queuesEnd(ObjectNode user) {
    return new End(user, scope.model().fieldNames().of(SystemField.USES_QUEUE));
  }

  private Outcome setStatus(ObjectNode user, int status, RodmFunction function) {
    return new FieldChanges(scope)
        .changeSystemField(user, SystemField.USER_STATUS, Value.of(status), function);
  }

  private boolean isConnected(ObjectNode user) {
    return Reading.number(scope.model(), user, SystemField.USER_STATUS) == CONNECTED;
  }

  private boolean exists(ObjectNode user) {
    return scope.model().object(user.id()) != null;
  }

  private ClassNode users() {
    return scope.model().classOf(SystemClass.USER);
  }
}
