package org.netfocal.rodm.internal.function;

import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.netfocal.rodm.internal.log.LogRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Notices a method that holds RODM for too long, names it and interrupts it. That ends one that
 * waits; Java has no safe way to end one that loops.
 */
public final class MethodWatch {
  public static final Duration PATIENCE = Duration.ofSeconds(10);

  private static final Logger LOG = LoggerFactory.getLogger(MethodWatch.class);
  private static final int FRAMES_LOGGED = 10;

  /** Not RODM's own thread, which may be the one that is held. */
  private static final Executor IN_A_SECOND =
      CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Runnable::run);

  private final Clock clock;
  private final Set<Run> runs = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean ticking = new AtomicBoolean();

  public MethodWatch(Clock clock) {
    this.clock = clock;
  }

  /** Says which method is overdue, if one is. Each is logged and interrupted once. */
  public Optional<String> check() {
    long latestStart = clock.millis() - PATIENCE.toMillis();
    return runs.stream()
        .filter(run -> run.started <= latestStart)
        .flatMap(run -> run.challenge().stream())
        .min(String::compareTo);
  }

  /** Runs a method on this thread, under watch. */
  <T> T during(Scope scope, CallStack.Frame frame, Supplier<T> method) {
    Run run = new Run(scope, frame);
    try {
      runs.add(run);
      keepTicking();
      return method.get();
    } finally {
      runs.remove(run);
      run.end();
    }
  }

  private void keepTicking() {
    if (!ticking.get() && ticking.compareAndSet(false, true)) {
      IN_A_SECOND.execute(this::tick);
    }
  }

  private void tick() {
    ticking.set(false);
    if (!runs.isEmpty()) {
      keepTicking();
      check();
    }
  }

  private final class Run {
    private final Thread thread = Thread.currentThread();
    private final long started = clock.millis();
    private final Scope scope;
    private final CallStack.Frame frame;
    private boolean interrupted;
    private boolean ended;

    Run(Scope scope, CallStack.Frame frame) {
      this.scope = scope;
      this.frame = frame;
    }

    synchronized Optional<String> challenge() {
      if (ended) {
        return Optional.empty();
      }
      String problem =
          "%s, called by %s, has held RODM for more than %d seconds"
              .formatted(frame.describe(), scope.actor().user(), PATIENCE.toSeconds());
      if (!interrupted) {
        interrupted = true;
        report(problem);
        thread.interrupt();
      }
      return Optional.of(problem);
    }

    /** The interrupt was meant for the method, and must not reach its caller. */
    synchronized void end() {
      ended = true;
      if (interrupted) {
        Thread.interrupted();
        LOG.info("RODM's {} has ended", frame.describe());
      }
    }

    private void report(String problem) {
      LOG.warn(
          "RODM's {}, and is interrupted at {}",
          problem,
          Arrays.stream(thread.getStackTrace()).limit(FRAMES_LOGGED).toList());
      // Not through the scope, which would read the model from the wrong thread.
      scope
          .environment()
          .log()
          .add(
              new LogRecord(
                  clock.instant(),
                  LogRecord.Type.SYSTEM_FAILURE,
                  scope.id(),
                  scope.actor().user(),
                  frame.method(),
                  problem));
    }
  }
}
