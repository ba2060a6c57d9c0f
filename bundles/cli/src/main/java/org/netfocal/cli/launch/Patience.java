package org.netfocal.cli.launch;

import java.io.IOException;
import java.time.Duration;

/** Waits for something outside this process, which can only be polled. */
final class Patience {
  private static final long PAUSE_MILLIS = 150;

  interface Check {
    boolean passes() throws IOException;
  }

  private Patience() {}

  /** Returns whether the check passed in time. */
  static boolean until(Duration limit, Check check) throws IOException, InterruptedException {
    long start = System.nanoTime();
    while (!check.passes()) {
      if (System.nanoTime() - start > limit.toNanos()) {
        return false;
      }
      Thread.sleep(PAUSE_MILLIS);
    }
    return true;
  }
}
