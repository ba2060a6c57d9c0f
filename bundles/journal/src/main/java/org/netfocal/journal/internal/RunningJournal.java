package org.netfocal.journal.internal;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.appliance.Component;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.journal.JournalConsumer;
import org.netfocal.api.store.Store;
import org.netfocal.journal.internal.consume.ConsumerThread;
import org.netfocal.journal.internal.consume.Subscription;
import org.netfocal.journal.internal.log.EmbeddedJournal;
import org.netfocal.journal.internal.log.Retention;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The journal with its threads: one for retention, and one for each consumer. */
public final class RunningJournal implements Component, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(RunningJournal.class);
  private static final long EXPIRE_SECONDS = 5;

  private final Supplier<Store> store;
  private final EmbeddedJournal journal;
  private final Map<String, ConsumerThread> consumers = new ConcurrentHashMap<>();
  private final ScheduledExecutorService retention =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "netfocal-retention"));

  @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
  public RunningJournal(
      Supplier<Store> store, Retention messages, Retention events, Retention audit) {
    this.store = store;
    this.journal = new EmbeddedJournal(store, Clock.systemUTC(), messages, events, audit);
    retention.scheduleWithFixedDelay(
        this::expire, EXPIRE_SECONDS, EXPIRE_SECONDS, TimeUnit.SECONDS);
  }

  public EmbeddedJournal journal() {
    return journal;
  }

  /** Starts to feed a consumer, and returns how to stop. See {@link Subscription} for the test. */
  public synchronized Runnable attach(JournalConsumer<?> consumer, Predicate<Throwable> passes) {
    String name = consumer.name();
    if (consumers.containsKey(name)) {
      throw new InvalidInputException("a journal consumer named " + name + " is running already");
    }
    ConsumerThread thread =
        new ConsumerThread(new Subscription<>(store, journal, consumer, passes));
    consumers.put(name, thread);
    return () -> {
      thread.close();
      consumers.remove(name);
    };
  }

  private void expire() {
    try {
      journal.expire();
    } catch (UnavailableException e) {
      LOG.debug("Retention waits for the store, which reports its own trouble", e);
    } catch (RuntimeException e) {
      LOG.error("Retention failed", e);
    }
  }

  @Override
  public String name() {
    return "journal";
  }

  @Override
  public Optional<String> problem() {
    return subscriptions().flatMap(subscription -> subscription.problem().stream()).findFirst();
  }

  @Override
  public List<Figure> figures() {
    return Stream.concat(
            journal.figures().stream(),
            subscriptions().flatMap(subscription -> subscription.figures().stream()))
        .toList();
  }

  private Stream<Subscription<?>> subscriptions() {
    return consumers.values().stream().map(ConsumerThread::subscription);
  }

  /** Waits for retention, since a successor must not read the extents while they change. */
  @Override
  public void close() {
    retention.shutdown();
    try {
      retention.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
