package org.netfocal.benchmark.intake;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.OptionalLong;
import org.netfocal.benchmark.Scratch;
import org.netfocal.harness.Appliance;
import org.netfocal.harness.Client;
import org.netfocal.harness.Program;

/** Start-up, memory, traps, syslog and Canzlog on the built archive, then the installed peers. */
public final class IntakeBenchmark {
  private static final int MESSAGES = 500_000;
  private static final int SYSLOG_ROUNDS = 5;
  private static final Duration IDLE = Duration.ofSeconds(20);

  private IntakeBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      try (Appliance appliance = Appliance.in(scratch.path())) {
        measure(appliance);
      }
      Peers peers = new Peers(scratch.path());
      report("snmptrapd, lossless traps/s, to a log", peers.snmptrapd());
      report("rsyslog, messages/s, no rules", peers.rsyslog(0, MESSAGES));
      report("rsyslog, messages/s, 1,000 rules", peers.rsyslog(1000, 200_000));
      report("SEC, messages/s, 1,000 rules", peers.sec(20_000));
    }
  }

  private static void measure(Appliance appliance) throws IOException, InterruptedException {
    Client admin = appliance.admin();
    report("first launch to healthy, ms", appliance.run().toMillis());
    admin.api("/messages");
    Thread.sleep(IDLE.toMillis());
    report("idle resident memory, MiB", residentMebibytes(appliance.pid()));

    report(
        "lossless traps/s, to alert and status",
        Rates.losslessTraps(appliance.ports().traps(), () -> trapsThroughToStatus(admin)));
    long failed = admin.statuses("127.0.0.1").values().stream().filter(s -> s == 130).count();
    if (failed != Workload.INTERFACES) {
      throw new IOException("only " + failed + " interfaces show as failed");
    }

    byte[] stream = Workload.syslogStream(Workload.messages(MESSAGES));
    long[] rates = new long[SYSLOG_ROUNDS];
    for (int i = 0; i < rates.length; i++) {
      rates[i] =
          Rates.syslog(
              appliance.ports().syslog(), stream, MESSAGES, () -> admin.total("/messages?limit=0"));
    }
    report("syslog messages/s, stored, first round", rates[0]);
    Arrays.sort(rates);
    report("syslog messages/s, stored, median round", rates[rates.length / 2]);

    report("messages in Canzlog", admin.total("/messages?limit=0"));
    report("first page and total, ms", millis(admin, "/messages"));
    report("substring search and total, ms", millis(admin, "/messages?text=SEQ=123456"));
    report("resident memory after the load, MiB", residentMebibytes(appliance.pid()));
    appliance.kill();
    report("launch to healthy after kill -9, ms", appliance.run().toMillis());
  }

  /** The alerts' counts, less what GMFHS had yet to apply when they were read. */
  private static long trapsThroughToStatus(Client admin) throws IOException, InterruptedException {
    return admin.alertCount("127.0.0.1") - admin.metric("netfocal_journal_consumer_lag", "gmfhs");
  }

  private static long millis(Client admin, String route) throws IOException, InterruptedException {
    long start = System.nanoTime();
    admin.api(route);
    return (System.nanoTime() - start) / 1_000_000;
  }

  private static long residentMebibytes(long pid) throws IOException, InterruptedException {
    return Long.parseLong(Program.run("ps", "-o", "rss=", "-p", "" + pid).succeeded().strip())
        / 1024;
  }

  private static void report(String what, long figure) {
    report(what, OptionalLong.of(figure));
  }

  private static void report(String what, OptionalLong figure) {
    String shown = figure.isEmpty() ? "not installed" : "%,d".formatted(figure.getAsLong());
    System.out.printf("%-44s %14s%n", what, shown);
  }
}
