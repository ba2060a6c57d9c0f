package org.netfocal.rodm.internal.engine;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.Request;
import org.netfocal.rodm.internal.function.ActionChain;
import org.netfocal.rodm.internal.function.ActionQueue;
import org.netfocal.rodm.internal.function.Actor;
import org.netfocal.rodm.internal.function.Scope;
import org.netfocal.rodm.internal.function.SystemEvents;
import org.netfocal.rodm.internal.log.LogRecord;

/** Runs the actions that methods queue, in order, and reports those that fail. */
final class AsyncActions implements ActionQueue {
  private final Supplier<Transactions> transactions;
  private final Background background;
  private final AtomicInteger waiting = new AtomicInteger();
  private final LongAdder lost = new LongAdder();

  AsyncActions(Supplier<Transactions> transactions, Background background) {
    this.transactions = transactions;
    this.background = background;
  }

  @Override
  public int waiting() {
    return waiting.get();
  }

  /** Actions that could neither run nor report their failure, as when RODM stopped first. */
  long lost() {
    return lost.sum();
  }

  @Override
  public void submit(long epoch, Actor actor, ActionChain chain, Request action) {
    waiting.incrementAndGet();
    background.execute(
        () -> {
          waiting.decrementAndGet();
          try {
            Transactions runner = transactions.get();
            Transactions.Options options = new Transactions.Options(null, false, chain);
            runner.patiently(
                () -> runner.write(actor, options, scope -> run(scope, epoch, action)));
          } catch (RuntimeException e) {
            lost.increment();
          }
        });
  }

  private Outcome run(Scope scope, long epoch, Request action) {
    if (scope.model().epoch() != epoch) {
      throw Transactions.LOADING.toException();
    }
    int mark = scope.model().mark();
    try {
      Outcome outcome = action.run(scope.asynchronousTransaction()).outcome();
      return outcome.failed()
          ? report(scope, outcome, outcome.meaning() + " (RODM " + outcome + ")")
          : outcome;
    } catch (NetFocalException e) {
      scope.rollBack(mark);
      return report(scope, Outcome.of(e), e.getMessage());
    } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
      scope.rollBack(mark);
      return report(
          scope,
          Reason.METHOD_CRASHED.outcome(),
          e + " (RODM " + Reason.METHOD_CRASHED.outcome() + ")");
    }
  }

  private static Outcome report(Scope scope, Outcome outcome, String detail) {
    String error = "an asynchronous action failed: " + detail;
    scope.log(
        outcome.is(Reason.METHOD_CRASHED) ? LogRecord.Type.ABEND : LogRecord.Type.METHOD_CALL,
        "",
        error);
    new SystemEvents(scope).actionFailed(error);
    return outcome;
  }
}
