package org.netfocal.rodm.internal.engine;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.netfocal.api.Page;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.Notification;
import org.netfocal.api.rodm.NotificationQueue;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Recipient;
import org.netfocal.api.rodm.RodmFunction;
import org.netfocal.rodm.internal.function.Actor;
import org.netfocal.rodm.internal.function.Environment;
import org.netfocal.rodm.internal.function.QueueSignals;
import org.netfocal.rodm.internal.function.Queues;
import org.netfocal.rodm.internal.function.Scope;
import org.netfocal.rodm.internal.model.References;

/**
 * The reading end of one user's queue.
 *
 * @param admit refuses a reader whose session has ended
 */
record QueueReader(
    Transactions transactions,
    Environment environment,
    Background background,
    Actor actor,
    String name,
    UnaryOperator<Scope> admit)
    implements NotificationQueue {

  @Override
  public Optional<Taken> take() {
    environment.statistics().count(RodmFunction.QUERY_NOTIFY_QUEUE, false, false);
    return transactions.write(
        actor, Transactions.Options.UNAUDITED, scope -> queues(scope).take(name));
  }

  @Override
  public List<Notification> peek(int limit, Duration wait) throws InterruptedException {
    transactions.requireOutsideTransaction("waiting for a notification");
    Page.checkLimit(limit);
    CountDownLatch woken = new CountDownLatch(1);
    // Registered before looking, so that no block slips in between.
    Runnable cancel =
        environment
            .signals()
            .register(
                fullName(),
                new QueueSignals.Waiter() {
                  @Override
                  public void blockArrived() {
                    woken.countDown();
                  }

                  @Override
                  public void rodmStopped() {
                    woken.countDown();
                  }
                });
    try {
      List<Notification> blocks = oldest(limit);
      return blocks.isEmpty()
              && woken.await(TimeUnit.NANOSECONDS.convert(wait), TimeUnit.NANOSECONDS)
          ? oldest(limit)
          : blocks;
    } finally {
      cancel.run();
    }
  }

  @Override
  public void acknowledge(long sequence) {
    environment.statistics().count(RodmFunction.QUERY_NOTIFY_QUEUE, false, false);
    transactions.write(
        actor,
        Transactions.Options.UNAUDITED,
        scope -> {
          queues(scope).acknowledge(name, sequence);
          return Outcome.OK;
        });
  }

  @Override
  public Runnable listen(Runnable listener) {
    return transactions.read(
        actor,
        scope -> {
          if (!queues(scope).peek(name, 1).isEmpty()) {
            background.execute(listener);
          }
          return environment.signals().register(fullName(), () -> background.execute(listener));
        });
  }

  private List<Notification> oldest(int limit) {
    return transactions.read(actor, scope -> queues(scope).peek(name, limit));
  }

  private Queues queues(Scope scope) {
    return new Queues(admit.apply(scope));
  }

  private String fullName() {
    return References.queueName(new Recipient(actor.user(), name, Bytes.EMPTY));
  }
}
