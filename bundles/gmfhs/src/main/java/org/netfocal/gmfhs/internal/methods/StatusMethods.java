package org.netfocal.gmfhs.internal.methods;

import java.nio.ByteBuffer;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.MethodContext;
import org.netfocal.api.status.DisplayStatus;
import org.netfocal.api.status.ResourceDetails;
import org.netfocal.gmfhs.internal.domains.Domains;
import org.netfocal.gmfhs.internal.model.ExceptionState;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.model.ModelClass;
import org.netfocal.gmfhs.internal.model.ModelReader;
import org.netfocal.gmfhs.internal.model.SourceStatus;
import org.netfocal.gmfhs.internal.model.Trait;
import org.netfocal.gmfhs.internal.model.UserFlags;
import org.netfocal.gmfhs.internal.tables.StatusWords;

/** The methods that change a status, a flag or an exception state. */
final class StatusMethods {
  private static final int OPERATOR_LENGTH = 8;
  private static final int RESERVED_LENGTH = 16;
  private static final int FOR_ANY =
      UserFlags.MARKED | UserFlags.AUTOMATION | UserFlags.ALERT_PENDING;

  private final Clock clock;

  StatusMethods(Clock clock) {
    this.clock = clock;
  }

  /** DUIFCUUS. Bits that the object's kind does not allow are left as they are. */
  void updateUserStatus(MethodContext call) {
    Arguments arguments =
        new Arguments(call, "an AnonymousVar of mask (4), value (4), operator (8) and 20 zeros");
    int mask = arguments.integer();
    int value = arguments.integer();
    String operator = arguments.text(OPERATOR_LENGTH);
    // The manual asks for 20 reserved bytes, but one of its own examples has 16.
    arguments.text(RESERVED_LENGTH);
    ObjectId object = ownObject(call);
    int allowed =
        switch (new ModelReader(call).trait(object)) {
          case REAL -> UserFlags.SUSPENSION | UserFlags.NOT_MONITORED;
          case AGGREGATE ->
              UserFlags.SUSPENSION | UserFlags.INCONSISTENT | (UserFlags.CHILD_SUSPENDED & ~value);
          case NEITHER -> 0;
        };
    int changing = mask & (FOR_ANY | allowed);
    for (String flag : UserFlags.names(changing & (value ^ UserFlags.of(call, object)))) {
      UserFlags.note(call, object, new ResourceDetails.Note(flag, operator, clock.instant(), ""));
    }
    UserFlags.set(call, object, changing, value);
    respond(call, ByteBuffer.allocate(8).putLong(timestamp(call, Fields.USER_STATUS)).array());
  }

  /** DUIFECDS. */
  static void changeDisplayStatus(MethodContext call) {
    Arguments arguments =
        new Arguments(call, "a status, a time as yymmddhhmmssZ0000, and 1 to force or 0");
    int status = arguments.integer();
    Instant time = arguments.timeBeforeFlag();
    boolean forced = arguments.flag();
    if (!StatusWords.isStatus(status)) {
      throw arguments.bad();
    }
    ObjectId real = ownObject(call);
    int before = call.intValue(real, Fields.STATUS);
    long changed = 0;
    if (forced || !SourceStatus.isStale(call, real, time)) {
      SourceStatus.set(call, real, status, time);
      changed = timestamp(call, Fields.STATUS);
    }
    int after = call.intValue(real, Fields.STATUS);
    respond(call, ByteBuffer.allocate(16).putInt(after).putInt(before).putLong(changed).array());
  }

  /** DUIFFIRS. */
  static void setInitialStatus(MethodContext call) {
    Arguments arguments =
        new Arguments(call, "a domain, a time as yymmddhhmmssZ0000, and 1 for all resources or 0");
    ObjectId domain = domain(call, arguments);
    Domains.setResources(
        call, domain, Domains.initialStatus(call, domain), arguments.time(), arguments.flag());
  }

  /** DUIFFSUS. */
  static void setUnknownStatus(MethodContext call) {
    Arguments arguments = new Arguments(call, "a domain and a time as yymmddhhmmssZ0000");
    ObjectId domain = domain(call, arguments);
    Domains.setResources(call, domain, DisplayStatus.UNKNOWN, arguments.time(), true);
  }

  /** DUIFVCFT. */
  static void forceExceptionState(MethodContext call) {
    Arguments arguments = new Arguments(call, "a resource, and 1 for XCPT or 0 for NOXCPT");
    ObjectId object = arguments.object();
    int state = arguments.integer();
    if (state != 0 && state != 1) {
      throw arguments.bad();
    }
    boolean resource = new ModelReader(call).trait(object) != Trait.NEITHER;
    LinkMethods.require(resource, call, object, "a real or aggregate object");
    ExceptionState.of(state == 1, true).write(call, object);
  }

  /** DUIFCCAN. */
  void clearNotes(MethodContext call) {
    for (ObjectId object : new ModelReader(call).objects(ModelClass.MONITORABLE)) {
      for (ResourceDetails.Note note : UserFlags.notes(call, object)) {
        if (!note.text().isEmpty()) {
          UserFlags.note(
              call, object, new ResourceDetails.Note(note.flag(), "DUIFCCAN", clock.instant(), ""));
        }
      }
    }
  }

  /** Queues a USRXMETH, with parameters that it can pass on to DUIFVCFT. */
  static void startUserExit(MethodContext call) {
    List<Value> items = call.shortLivedParameters().items();
    if (items.size() != 2
        || !(items.get(0) instanceof Value.CharVar method)
        || !(items.get(1) instanceof ObjectId object)) {
      throw Refusal.BAD_PARAMETERS.because("give a method's name and an ObjectID");
    }
    Value block = Value.of(Bytes.of(ByteBuffer.allocate(12).putLong(object.value()).array()));
    call.queueAction(tx -> tx.triggerMethod(method.text(), SelfDefining.of(block)));
  }

  private static ObjectId domain(MethodContext call, Arguments arguments) {
    ObjectId domain = arguments.object();
    boolean fits = new ModelReader(call).isA(domain, ModelClass.NON_SNA_DOMAIN);
    LinkMethods.require(fits, call, domain, "a non-SNA domain");
    return domain;
  }

  private static ObjectId ownObject(MethodContext call) {
    if (call.entity() instanceof ObjectId object) {
      return object;
    }
    throw Refusal.WRONG_CLASS.because("the method is for an object, not for a class");
  }

  private static long timestamp(MethodContext call, Field field) {
    return call.querySubfield(call.entity(), field, Subfield.TIMESTAMP).value()
            instanceof Value.TimeStamp time
        ? time.lilianMillis()
        : 0;
  }

  private static void respond(MethodContext call, byte[] block) {
    call.respond(Value.of(Bytes.of(block)));
  }
}
