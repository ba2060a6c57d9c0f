package org.netfocal.rodm.internal.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.method.InitializationMethod;
import org.netfocal.api.rodm.method.RodmMethod;
import org.netfocal.api.rodm.method.RodmObserver;
import org.netfocal.rodm.internal.function.Actor;
import org.netfocal.rodm.internal.function.Environment;
import org.netfocal.rodm.internal.function.SystemEvents;
import org.netfocal.rodm.internal.model.Change;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings observers and initialization methods into each start of RODM, whichever comes first. */
final class Extensions {
  private static final Logger LOG = LoggerFactory.getLogger(Extensions.class);
  private static final Duration FIRST_RETRY = Duration.ofMillis(500);
  private static final Duration LONGEST_RETRY = Duration.ofSeconds(10);

  private final Environment environment;
  private final Transactions transactions;
  private final Background background;
  private final Actor rodm;
  private final AtomicInteger postponed = new AtomicInteger();

  /** These two are guarded by the write lock. */
  private final List<RodmObserver> registered = new ArrayList<>();

  private boolean started;

  Extensions(
      Environment environment, Transactions transactions, Background background, Actor rodm) {
    this.environment = environment;
    this.transactions = transactions;
    this.background = background;
    this.rodm = rodm;
  }

  void add(RodmMethod method) {
    betweenTransactions(
        () -> {
          environment.methods().add(method);
          if (started) {
            initialize(method);
          }
        });
  }

  /** Returns once the method is no longer running, or is overdue, so that its bundle can go. */
  void remove(RodmMethod method) {
    betweenTransactions(() -> environment.methods().remove(method));
  }

  void add(RodmObserver observer) {
    betweenTransactions(
        () -> {
          registered.add(observer);
          open(observer, FIRST_RETRY);
        });
  }

  void remove(RodmObserver observer) {
    betweenTransactions(
        () -> {
          registered.remove(observer);
          environment.observers().remove(observer);
        });
  }

  /** Called under the write lock. */
  void rodmStarted() {
    started = true;
    environment.methods().all().forEach(this::initialize);
    registered.forEach(observer -> open(observer, FIRST_RETRY));
  }

  /** Called under the write lock. */
  void rodmStopped() {
    started = false;
    environment.observers().forEach(observer -> new Change.Hook(observer::closed, true).run());
    environment.observers().clear();
  }

  /** An overdue method must not keep a bundle from starting or stopping, so the change waits. */
  private void betweenTransactions(Runnable change) {
    if (postponed.get() > 0) {
      postpone(change);
      return;
    }
    try {
      transactions.exclusively(change);
    } catch (ModelLock.HeldByMethod e) {
      postpone(change);
    }
  }

  private void postpone(Runnable change) {
    postponed.incrementAndGet();
    background.execute(
        () -> {
          try {
            transactions.patiently(change);
          } finally {
            postponed.decrementAndGet();
          }
        });
  }

  private void initialize(RodmMethod method) {
    if (!(method instanceof InitializationMethod initialization)) {
      return;
    }
    Outcome outcome;
    try {
      outcome =
          transactions.write(
              rodm,
              Transactions.Options.UNAUDITED,
              scope -> new SystemEvents(scope).initialize(initialization));
    } catch (NetFocalException e) {
      outcome = Outcome.of(e);
    }
    if (outcome.failed()) {
      LOG.warn(
          "RODM's initialization method {} ended with {}: {}",
          method.name(),
          outcome,
          outcome.meaning());
    }
  }

  private void open(RodmObserver observer, Duration retry) {
    if (!started || !registered.contains(observer) || environment.observers().contains(observer)) {
      return;
    }
    try {
      transactions.write(
          rodm,
          Transactions.Options.UNAUDITED,
          scope -> {
            observer.opened(scope.observersTransaction());
            return environment.observers().add(observer);
          });
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      environment.observers().remove(observer);
      if (retry.equals(FIRST_RETRY)) {
        LOG.warn("A RODM observer could not open, and will be tried again", e);
      }
      Duration next = Collections.min(List.of(retry.multipliedBy(2), LONGEST_RETRY));
      background.later(retry, () -> transactions.patiently(() -> open(observer, next)));
    }
  }
}
