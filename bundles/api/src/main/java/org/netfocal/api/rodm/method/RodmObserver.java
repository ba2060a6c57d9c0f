package org.netfocal.api.rodm.method;

import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A whiteboard service for a component that keeps something derived from the model, as GMFHS does.
 * Unlike a notify method it needs no subscription, and hears of every change: subfield writes,
 * links without trigger and its own changes too.
 *
 * <p>Calls come one at a time, just after the change and inside its transaction, where the observer
 * may change anything. If it throws, the function is undone and fails with that exception.
 */
@ConsumerType
public interface RodmObserver {
  /**
   * The first call after the observer is registered, and after each start of RODM, warm or cold.
   * Whatever it knew before is stale, and it is not told of the changes that it makes here. If this
   * throws, it is tried again later.
   */
  default void opened(Transaction tx) {}

  /** RODM has stopped. */
  default void closed() {}

  /**
   * A field's value was written, even with an equal one, or reverted. A change on a class is
   * reported for the class alone, though it shows through below.
   */
  default void valueChanged(
      Transaction tx, EntityId entity, FieldId field, Value before, Value after) {}

  default void linked(Transaction tx, ObjectLink one, ObjectLink other) {}

  default void unlinked(Transaction tx, ObjectLink one, ObjectLink other) {}

  default void objectCreated(Transaction tx, ObjectId object) {}

  /** The object is about to go, and can still be read. It has no links. */
  default void objectDeleting(Transaction tx, ObjectId object) {}

  /** The class was created or deleted, or a field or subfield that it defines was. */
  default void structureChanged(Transaction tx, ClassId target) {}

  /**
   * A transaction that changed something has done its work: the place for what is best done once.
   * If any observer changes something here, all are called again, up to 16 times in all.
   */
  default void beforeCommit(Transaction tx) {}

  /**
   * Changes were taken back: a whole transaction, or a failed part of one. An observer that does
   * not use {@link Transaction#onRollback} drops its caches here. It must not call RODM.
   */
  default void rolledBack() {}
}
