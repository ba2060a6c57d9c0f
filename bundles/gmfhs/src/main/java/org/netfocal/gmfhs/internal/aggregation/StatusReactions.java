package org.netfocal.gmfhs.internal.aggregation;

import java.util.Optional;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.status.DisplayStatus;
import org.netfocal.api.status.ResourceDetails;
import org.netfocal.gmfhs.internal.model.ExceptionState;
import org.netfocal.gmfhs.internal.model.ModelReader;
import org.netfocal.gmfhs.internal.model.Trait;
import org.netfocal.gmfhs.internal.model.UserFlags;
import org.netfocal.gmfhs.internal.tables.MappingTable;

/** What follows at once from a write to DisplayStatus or UserStatus, before anything is counted. */
public final class StatusReactions {
  /** The method that queues a USRXMETH, as only a method can. */
  public static final String EXIT_STARTER = "NFCUSRX";

  private StatusReactions() {}

  static void statusWritten(
      Transaction tx, ObjectId object, Value before, Value after, MappingTable table) {
    remap(tx, object, table);
    if (after instanceof Value.Int status
        && status.value() == DisplayStatus.SATISFACTORY
        && !after.equals(before)
        && (UserFlags.of(tx, object) & UserFlags.SUSPENSION) == UserFlags.SUSPENSION) {
      UserFlags.set(tx, object, UserFlags.SUSPENSION, 0);
    }
  }

  /** Ends an override of the exception state, and asks the site's method for a new one. */
  static void remap(Transaction tx, ObjectId object, MappingTable table) {
    ExceptionState state = ExceptionState.read(tx, object);
    if (state.isForced()) {
      ExceptionState.of(state.isException(), false).write(tx, object);
    }
    String method =
        table.hasUserMethods() ? new RuleInputs(tx, table).mapping(object).userMethod() : "";
    if (!method.isEmpty()) {
      tx.triggerMethod(EXIT_STARTER, SelfDefining.of(Value.of(method), object));
    }
  }

  /** An aggregate is never suspended itself: it passes the flag to the real resources below. */
  static void flagsWritten(Transaction tx, ObjectId object, int before, int after) {
    boolean suspends = (after & UserFlags.SUSPENDED) != 0;
    boolean resumes = (before & ~after & UserFlags.CHILD_SUSPENDED) != 0;
    if (!(suspends || resumes) || new ModelReader(tx).trait(object) != Trait.AGGREGATE) {
      return;
    }
    String flag = UserFlags.name(suspends ? UserFlags.SUSPENDED : UserFlags.CHILD_SUSPENDED);
    Optional<ResourceDetails.Note> note =
        UserFlags.notes(tx, object).stream()
            .filter(each -> each.flag().equals(flag))
            .findFirst()
            .map(
                each ->
                    new ResourceDetails.Note(
                        UserFlags.name(UserFlags.SUSPENDED),
                        each.operator(),
                        each.time(),
                        each.text()));
    for (ObjectId real : Paths.realsBelow(tx, object)) {
      note.ifPresent(each -> UserFlags.note(tx, real, each));
      UserFlags.set(tx, real, UserFlags.SUSPENSION, suspends ? after : 0);
    }
    if (suspends) {
      UserFlags.set(
          tx, object, UserFlags.SUSPENSION | UserFlags.CHILD_SUSPENDED, UserFlags.CHILD_SUSPENDED);
    }
  }
}
