package org.netfocal.harness;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.Predicate;

/** Waits for another process, which can only be polled. */
public final class Await {
  private static final Duration LIMIT = Duration.ofMinutes(2);
  private static final long PAUSE_MILLIS = 50;

  private Await() {}

  /** Returns the first value that passes. A failure to read it, as during a restart, is retried. */
  public static <T> T until(String what, Callable<T> read, Predicate<T> passes)
      throws InterruptedException {
    long start = System.nanoTime();
    Object last = "nothing";
    while (System.nanoTime() - start < LIMIT.toNanos()) {
      try {
        T value = read.call();
        if (passes.test(value)) {
          return value;
        }
        last = value;
      } catch (InterruptedException e) {
        throw e;
      } catch (Exception notYet) {
        last = notYet;
      }
      Thread.sleep(PAUSE_MILLIS);
    }
    throw new AssertionError(
        "waited " + LIMIT.toSeconds() + " s for " + what + ", and saw " + last);
  }

  public static void until(String what, Callable<Boolean> condition) throws InterruptedException {
    until(what, condition, Boolean::booleanValue);
  }
}
