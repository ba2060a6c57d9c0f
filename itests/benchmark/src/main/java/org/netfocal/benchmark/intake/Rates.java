package org.netfocal.benchmark.intake;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.netfocal.harness.Sender;

/** The two measurements, made alike for NetFocal and for a peer. */
final class Rates {
  private static final List<Integer> STEPS =
      List.of(2500, 5000, 10_000, 15_000, 20_000, 30_000, 40_000, 60_000, 80_000, 120_000, 160_000);
  private static final int SECONDS = 4;
  private static final Duration QUIET = Duration.ofMillis(500);

  /** A receiver that only buffers has not kept up, even if nothing is lost in the end. */
  private static final Duration MOST_DELAY = Duration.ofSeconds(1);

  /** How many events the receiver has finished with, in all. */
  interface Count {
    long read() throws IOException, InterruptedException;
  }

  private Rates() {}

  /** The highest step at which no trap is lost or late. Each step gets two tries, for noise. */
  static int losslessTraps(int port, Count done) throws IOException, InterruptedException {
    List<byte[]> traps = Workload.linkDowns();
    int best = 0;
    try (Sender sender = new Sender(port)) {
      for (int rate : STEPS) {
        boolean kept = keepsUp(sender, traps, rate, done);
        if (!kept && !keepsUp(sender, traps, rate, done)) {
          break;
        }
        best = rate;
      }
    }
    return best;
  }

  private static boolean keepsUp(Sender sender, List<byte[]> traps, int rate, Count done)
      throws IOException, InterruptedException {
    long expected = done.read() + (long) rate * SECONDS;
    long start = System.nanoTime();
    sender.pace(traps, rate * SECONDS, rate);
    boolean whole = settlesAt(expected, done, QUIET);
    return whole && System.nanoTime() - start < MOST_DELAY.plusSeconds(SECONDS).toNanos();
  }

  /** Messages a second from one TCP connection, until the last is stored. */
  static long syslog(int port, byte[] stream, int messages, Count done)
      throws IOException, InterruptedException {
    long expected = done.read() + messages;
    long start = System.nanoTime();
    Sender.stream(port, stream);
    if (!settlesAt(expected, done, Duration.ofSeconds(10))) {
      throw new IOException("messages were lost: " + done.read() + " of " + expected);
    }
    return messages * 1_000_000_000L / (System.nanoTime() - start);
  }

  /** Polls until the count is reached, or has stood still for a while. */
  private static boolean settlesAt(long expected, Count done, Duration quiet)
      throws IOException, InterruptedException {
    long seen = done.read();
    long changed = System.nanoTime();
    while (seen < expected && System.nanoTime() - changed < quiet.toNanos()) {
      Thread.sleep(20);
      long now = done.read();
      if (now != seen) {
        seen = now;
        changed = System.nanoTime();
      }
    }
    return seen == expected;
  }
}
