package org.netfocal.api.rodm;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The reading end of a durable queue, which subscribing creates. Blocks appear once the change that
 * caused them is stored. Use it outside any transaction. While the queue does not exist, each call
 * gives 4/54.
 */
@ProviderType
public interface NotificationQueue {
  /** EKG_QueryNotifyQueue: removes the oldest block; empty stands for 4/44. */
  Optional<Taken> take();

  /** A block, and how many the queue held before it was taken. */
  record Taken(Notification notification, int countBefore) {}

  /**
   * The oldest blocks, which stay queued until they are acknowledged. It waits for the first one if
   * there is none, and is empty if none came in time. A stop of RODM ends the wait.
   */
  List<Notification> peek(int limit, Duration wait) throws InterruptedException;

  /** Removes the blocks up to and including this {@link Notification#sequence}. */
  void acknowledge(long sequence);

  /**
   * Runs the listener, on a thread of RODM's, each time the empty queue gains a block, and at once
   * if it has some. The listener must not wait. It is dropped when RODM stops.
   *
   * @return what cancels the listener
   */
  Runnable listen(Runnable listener);
}
