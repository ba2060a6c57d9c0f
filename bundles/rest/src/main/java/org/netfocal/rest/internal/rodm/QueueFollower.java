package org.netfocal.rest.internal.rodm;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.netfocal.api.rodm.Notification;
import org.netfocal.api.rodm.NotificationQueue;
import org.netfocal.rest.internal.http.Followers;

/**
 * Feeds a stream from a queue. A write to a client that has just left still succeeds, so a block is
 * removed only when the stream has outlived it by a heartbeat and a later write went through.
 */
final class QueueFollower {
  /** Past this, the connection's own back pressure shows that the client is reading. */
  static final int MOST_UNCONFIRMED = 10_000;

  private static final int BLOCKS_PER_WRITE = 500;
  private static final Duration POLL = Duration.ofMillis(50);

  private record Sent(long lastSequence, int count, Instant time) {}

  private final Supplier<NotificationQueue> queue;
  private final Clock clock;
  private final Deque<Sent> unconfirmed = new ArrayDeque<>();
  private int unconfirmedBlocks;
  private long lastSequence = -1;
  private Instant lastWrite = Instant.MIN;

  QueueFollower(Supplier<NotificationQueue> queue, Clock clock) {
    this.queue = queue;
    this.clock = clock;
  }

  /** The blocks to write next. Each call shows that the write after the last one succeeded. */
  List<Notification> next() throws InterruptedException {
    confirm();
    List<Notification> fresh = unsent();
    // The queue cannot wake a reader while it still holds blocks, so look again shortly.
    while (fresh.isEmpty()
        && !unconfirmed.isEmpty()
        && !isOld(unconfirmed.element(), clock.instant())) {
      Thread.sleep(POLL.toMillis());
      fresh = unsent();
    }
    lastWrite = clock.instant();
    if (!fresh.isEmpty()) {
      lastSequence = fresh.get(fresh.size() - 1).sequence();
      unconfirmed.add(new Sent(lastSequence, fresh.size(), lastWrite));
      unconfirmedBlocks += fresh.size();
    }
    return fresh;
  }

  private void confirm() {
    while (!unconfirmed.isEmpty()
        && (unconfirmedBlocks > MOST_UNCONFIRMED || isOld(unconfirmed.element(), lastWrite))) {
      Sent oldest = unconfirmed.remove();
      queue.get().acknowledge(oldest.lastSequence());
      unconfirmedBlocks -= oldest.count();
    }
  }

  private List<Notification> unsent() throws InterruptedException {
    Duration wait = unconfirmed.isEmpty() ? Followers.HEARTBEAT : Duration.ZERO;
    return queue.get().peek(unconfirmedBlocks + BLOCKS_PER_WRITE, wait).stream()
        .filter(block -> unconfirmed.isEmpty() || block.sequence() > lastSequence)
        .toList();
  }

  private static boolean isOld(Sent sent, Instant at) {
    return !at.isBefore(sent.time().plus(Followers.HEARTBEAT));
  }
}
