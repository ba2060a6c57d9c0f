package org.netfocal.security.internal.login;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Bounds the processors that password checks take, and the threads that wait for one. */
final class HashGate {
  private static final int MOST_WAITING = 32;

  /** Leaves time for the hash itself within the five seconds that a login may take. */
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(3);

  private final Semaphore processors;

  /** Slowed clients queue here first, so that everyone else is behind one of them at most. */
  private final Semaphore slowLane = new Semaphore(1, true);

  HashGate(int processors) {
    this.processors = new Semaphore(processors, true);
  }

  Verdict check(boolean slowed, BooleanSupplier hash) {
    long deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
    Supplier<Verdict> hashed =
        () ->
            through(
                processors, deadline, () -> hash.getAsBoolean() ? Verdict.RIGHT : Verdict.WRONG);
    return slowed ? through(slowLane, deadline, hashed) : hashed.get();
  }

  private static Verdict through(Semaphore gate, long deadline, Supplier<Verdict> work) {
    try {
      if (gate.getQueueLength() >= MOST_WAITING
          || !gate.tryAcquire(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
        return Verdict.NOT_CHECKED;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Verdict.NOT_CHECKED;
    }
    try {
      return work.get();
    } finally {
      gate.release();
    }
  }
}
