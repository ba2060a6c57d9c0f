package org.netfocal.journal.internal.consume;

import java.time.Duration;

/** Steps one subscription until it is closed, so that a slow consumer holds up no other. */
public final class ConsumerThread implements AutoCloseable {
  private static final Duration PAUSE = Duration.ofMillis(100);
  private static final Duration GRACE = Duration.ofSeconds(10);

  private final Subscription<?> subscription;
  private final Thread thread;
  private volatile boolean running = true;

  public ConsumerThread(Subscription<?> subscription) {
    this.subscription = subscription;
    thread = new Thread(this::run, "netfocal-journal-" + subscription.name());
    thread.setDaemon(true);
    thread.start();
  }

  public Subscription<?> subscription() {
    return subscription;
  }

  private void run() {
    try {
      while (running) {
        switch (subscription.step()) {
          case DELIVERED -> {}
          case IDLE -> subscription.awaitEntry(PAUSE);
          case WAITING -> Thread.sleep(PAUSE.toMillis());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Lets the delivery in hand finish, but does not wait for ever on a consumer that hangs. */
  @Override
  public void close() {
    running = false;
    try {
      thread.join(GRACE.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      subscription.close();
      thread.interrupt();
    }
  }
}
