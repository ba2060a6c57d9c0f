package org.netfocal.api.journal;

import org.netfocal.api.UnavailableException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A whiteboard service that is given every entry of a topic exactly once, in order, on a thread of
 * its own. The journal keeps its cursor by name, so a consumer that was stopped, updated or killed
 * goes on where it last committed; a new name starts at the oldest entry. Once the service has been
 * unregistered, it can commit nothing more.
 */
@ConsumerType
public interface JournalConsumer<T> {
  /** The name of the cursor. */
  String name();

  Topic<T> topic();

  /**
   * Handles some entries. Returning without a commit moves the cursor alone.
   *
   * <p>A consumer that throws must leave its memory as it found it, as the entries come again:
   * after a pause when it throws {@link UnavailableException}, and otherwise one at a time, so that
   * only the entry it cannot handle is skipped and counted.
   */
  void consume(Delivery<T> delivery);
}
