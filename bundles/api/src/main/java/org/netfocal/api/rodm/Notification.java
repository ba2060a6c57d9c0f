package org.netfocal.api.rodm;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One block of a notification queue.
 *
 * @param sequence rises within the queue
 * @param source where the method ran, or the object that was deleted; null for an
 *     object-independent method
 * @param subfield the subfield that held the method; null, like the field, where there was none
 * @param causedBy the user whose call led to it
 * @param method the method that sent it; empty for a deletion
 * @param data what the method sent, or the parameters of the deletion subscription
 */
public record Notification(
    long sequence,
    Kind kind,
    Instant time,
    @Nullable Source source,
    @Nullable String field,
    @Nullable Subfield subfield,
    String causedBy,
    Recipient recipient,
    String method,
    SelfDefining data) {

  /** What sent the block. */
  public enum Kind {
    METHOD,
    OBJECT_DELETED
  }

  /**
   * An entity with the names it had, since it may be gone by the time the block is read.
   *
   * @param objectName null for a class
   */
  public record Source(EntityId id, String className, @Nullable String objectName) {}
}
