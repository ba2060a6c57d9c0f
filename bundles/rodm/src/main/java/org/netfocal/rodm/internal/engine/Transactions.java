package org.netfocal.rodm.internal.engine;

import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmUnavailableException;
import org.netfocal.api.rodm.method.RodmObserver;
import org.netfocal.api.store.Batch;
import org.netfocal.api.store.Store;
import org.netfocal.rodm.internal.function.ActionChain;
import org.netfocal.rodm.internal.function.Actor;
import org.netfocal.rodm.internal.function.Environment;
import org.netfocal.rodm.internal.function.HeapGuard;
import org.netfocal.rodm.internal.function.Scope;
import org.netfocal.rodm.internal.function.Tally;
import org.netfocal.rodm.internal.model.Model;
import org.netfocal.rodm.internal.storage.ModelWriter;

/** Runs reads together and writes one at a time, and makes each write durable or undoes it. */
final class Transactions {
  /**
   * How a write is run.
   *
   * @param committer null to write to the store
   */
  record Options(@Nullable Consumer<Batch> committer, boolean audited, ActionChain chain) {
    static final Options AUDITED = new Options(null, true, ActionChain.NONE);
    static final Options UNAUDITED = new Options(null, false, ActionChain.NONE);
  }

  /** Why RODM takes no calls. */
  record Outage(Reason reason, String text) {
    RodmUnavailableException toException() {
      return new RodmUnavailableException(reason, text);
    }
  }

  private static final int MOST_CLOSING_ROUNDS = 16;

  static final Outage LOADING = new Outage(Reason.STARTING, "RODM is loading its model");

  private final Store store;
  private final Environment environment;
  private final Runnable reload;
  private final ModelLock lock;
  private final LongAdder commits = new LongAdder();
  private volatile @Nullable Model model;
  private volatile @Nullable Outage outage = LOADING;

  /** The innermost write; only the holder of the write lock sees it. */
  private @Nullable Scope running;

  /** {@code reload} is asked for when memory can no longer be trusted. */
  Transactions(Store store, Environment environment, Runnable reload) {
    this.store = store;
    this.environment = environment;
    this.reload = reload;
    this.lock = new ModelLock(environment.watch());
  }

  @Nullable Outage outage() {
    return outage;
  }

  /** For figures alone, which can bear a stale count. */
  @Nullable Model model() {
    return model;
  }

  long commits() {
    return commits.sum();
  }

  /** Puts a loaded model to use. Other threads are refused until {@code opening} has run. */
  void open(Model loaded, Runnable opening) {
    exclusively(
        () -> {
          model = loaded;
          opening.run();
          if (!loaded.isTorn()) {
            outage = null;
          }
        });
  }

  /** Lets the running transactions end, then drops the model. */
  void shut(Outage why, Runnable closing) {
    exclusively(
        () -> {
          outage = why;
          model = null;
          closing.run();
        });
  }

  /** Runs something between transactions. */
  void exclusively(Runnable action) {
    exclusively(action, false);
  }

  private void exclusively(Runnable action, boolean patient) {
    lock.beginWrite(patient);
    try {
      action.run();
    } finally {
      lock.endWrite();
    }
  }

  /** For RODM's own thread, whose work must not be lost to an overdue method. */
  void patiently(Runnable action) {
    exclusively(action, true);
  }

  /** Drops the model without the lock. The transaction that holds it can no longer commit. */
  void forsake(Outage why) {
    outage = why;
    model = null;
  }

  void requireOutsideTransaction(String what) {
    if (lock.isHeldHere()) {
      throw new RodmException(
          Reason.NOT_ALLOWED_HERE, what + " cannot be used inside a transaction");
    }
  }

  <T extends @Nullable Object> T read(Actor actor, Function<Scope, T> work) {
    requireAvailable();
    lock.beginRead();
    try {
      Scope scope = Scope.reading(environment, currentModel(), actor);
      try {
        return work.apply(scope);
      } finally {
        scope.close();
      }
    } finally {
      lock.endRead();
    }
  }

  <T extends @Nullable Object> T write(Actor actor, Options options, Function<Scope, T> work) {
    requireAvailable();
    Tally tally = options.audited() && !actor.caller().isComponent() ? new Tally() : null;
    T result;
    lock.beginWrite(false);
    try {
      if (running != null) {
        return join(running, actor, options, tally, work);
      }
      result =
          runAndCommit(
              Scope.writing(environment, currentModel(), actor, options.chain(), tally),
              options.committer(),
              work);
    } finally {
      lock.endWrite();
    }
    audit(actor, tally);
    return result;
  }

  private <T extends @Nullable Object> T runAndCommit(
      Scope scope, @Nullable Consumer<Batch> committer, Function<Scope, T> work) {
    Model changing = scope.model();
    T result;
    running = scope;
    try {
      result = work.apply(scope);
      // What one observer does last may be news to another that has had its turn.
      int told = 0;
      for (int round = 0; round < MOST_CLOSING_ROUNDS && changing.changedSince(told); round++) {
        told = changing.mark();
        scope.tellObservers(RodmObserver::beforeCommit);
      }
      scope.close();
      store(changing, committer);
    } catch (OutOfMemoryError e) {
      abandon(scope);
      throw HeapGuard.exhausted();
    } catch (Throwable e) {
      abandon(scope);
      throw e;
    } finally {
      running = null;
    }
    changing.committed();
    return result;
  }

  private void store(Model changing, @Nullable Consumer<Batch> committer) {
    if (currentModel().isTorn()) {
      throw HeapGuard.exhausted();
    }
    if (changing.changedSince(0)) {
      changing.reserveTickets();
      Batch batch = ModelWriter.batchOf(changing);
      if (committer == null) {
        store.write(batch);
      } else {
        committer.accept(batch);
      }
      commits.increment();
    } else if (committer != null) {
      committer.accept(new Batch());
    }
  }

  private void abandon(Scope scope) {
    scope.close();
    try {
      scope.rollBack(0);
    } finally {
      if (scope.model().isTorn()) {
        forsake(LOADING);
        reload.run();
      }
    }
  }

  private <T extends @Nullable Object> T join(
      Scope outer, Actor actor, Options options, @Nullable Tally tally, Function<Scope, T> work) {
    if (options.committer() != null) {
      throw new RodmException(
          Reason.NOT_ALLOWED_HERE,
          "a write with its own committer cannot join another transaction");
    }
    boolean auditedByOuter = actor.caller().equals(outer.actor().caller());
    Scope scope = outer.joinedBy(actor, auditedByOuter ? outer.tally() : tally);
    int mark = scope.model().mark();
    running = scope;
    try {
      T result = work.apply(scope);
      if (tally != null && !auditedByOuter) {
        scope.afterCommit(() -> audit(actor, tally));
      }
      return result;
    } catch (Throwable e) {
      scope.rollBack(mark);
      throw e;
    } finally {
      scope.close();
      running = outer;
    }
  }

  /** Refuses at once, instead of waiting for the lock that a start holds. */
  private void requireAvailable() {
    Outage current = outage;
    if (current != null && !lock.isWritingHere()) {
      throw current.toException();
    }
  }

  private Model currentModel() {
    Model current = model;
    if (current == null) {
      throw Objects.requireNonNullElse(outage, LOADING).toException();
    }
    return current;
  }

  private static void audit(Actor actor, @Nullable Tally tally) {
    if (tally != null && !tally.isEmpty()) {
      actor.audit(tally.summary());
    }
  }
}
