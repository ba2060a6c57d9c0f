package org.netfocal.benchmark.gmfhs;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.LinkEnd;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.security.Caller;
import org.netfocal.api.status.DisplayStatus;
import org.netfocal.benchmark.Scratch;
import org.netfocal.gmfhs.internal.aggregation.Aggregator;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.model.ModelClass;
import org.netfocal.rodm.internal.engine.RodmEngine;
import org.netfocal.store.internal.RunningStore;
import org.netfocal.testkit.TestAuthority;

/**
 * Measures aggregation in process, on the real store, under five levels of aggregates. The argument
 * is the number of real resources. Every change turns an exception on or off, so reaches the top.
 */
public final class AggregationBenchmark {
  private static final int BATCH = 1000;
  private static final int SINGLE_CHANGES = 20_000;

  /** Children of each aggregate, from the lowest level up. The top takes all that remain. */
  private static final int[] FAN_OUT = {100, 10, 10, 10, Integer.MAX_VALUE};

  private static final long TIMED_NANOS =
      Duration.ofMillis(Long.getLong("millis", 10_000)).toNanos();
  private static final Caller CALLER = Caller.component("benchmark");

  private final Path directory;
  private final ObjectId[] reals;
  private final boolean[] failed;
  private final SplittableRandom random = new SplittableRandom(1);
  private int failures;
  private int cursor;

  private AggregationBenchmark(Path directory, int size) {
    this.directory = directory;
    this.reals = new ObjectId[size];
    this.failed = new boolean[size];
  }

  public static void main(String[] args) throws IOException {
    try (Scratch scratch = Scratch.create()) {
      new AggregationBenchmark(
              scratch.path(), args.length == 0 ? 1_000_000 : Integer.parseInt(args[0]))
          .run();
    }
  }

  private void run() throws IOException {
    long start = System.nanoTime();
    withGmfhs(
        rodm -> {
          build(rodm);
          report(
              "built " + reals.length + " real resources", (System.nanoTime() - start) / 1e9, "s");
          measureRate(rodm, "changes at random", () -> random.nextInt(reals.length));
          measureRate(rodm, "changes device by device", () -> cursor++ % reals.length);
          measureLatency(rodm);
          checkTop(rodm);
        });
    long restart = System.nanoTime();
    withGmfhs(
        rodm -> {
          report("restart of the store, RODM and GMFHS", (System.nanoTime() - restart) / 1e9, "s");
          checkTop(rodm);
        });
  }

  private void withGmfhs(Consumer<Rodm> work) throws IOException {
    try (RunningStore store = new RunningStore(directory, 1000, 16);
        RodmEngine rodm =
            RodmEngine.started(store.store(), new TestAuthority(), Clock.systemUTC())) {
      rodm.addObserver(new Aggregator());
      work.accept(rodm);
    }
  }

  private void build(Rodm rodm) {
    rodm.write(
        CALLER,
        tx -> {
          Entity aggregates = ModelClass.AGGREGATE.entity();
          tx.changeField(aggregates, Fields.DEGRADED, Value.of(1));
          tx.changeField(aggregates, Fields.SEVERELY_DEGRADED, Value.of(-125));
          return tx.changeField(aggregates, Fields.UNSATISFACTORY, Value.of(-175));
        });
    for (int from = 0; from < reals.length; from += BATCH) {
      int first = from;
      rodm.write(
          CALLER,
          tx -> {
            for (int i = first; i < Math.min(first + BATCH, reals.length); i++) {
              reals[i] = tx.createObject(ModelClass.MANAGED_REAL.entity(), "R" + i).value();
              tx.changeField(reals[i], Fields.STATUS, Value.of(DisplayStatus.SATISFACTORY));
              attach(tx, reals[i], i, 0);
            }
            return true;
          });
    }
  }

  private static void attach(Transaction tx, ObjectId child, int index, int level) {
    int number = index / FAN_OUT[level];
    ObjectId parent =
        tx.createObject(ModelClass.AGGREGATE.entity(), "L" + level + "." + number).value();
    tx.link(
        new LinkEnd(child, Fields.AGGREGATION_PARENT),
        new LinkEnd(parent, Fields.AGGREGATION_CHILD));
    if (index % FAN_OUT[level] == 0 && level + 1 < FAN_OUT.length) {
      attach(tx, parent, number, level + 1);
    }
  }

  private void measureRate(Rodm rodm, String what, Supplier<Integer> next) {
    long start = System.nanoTime();
    long changes = 0;
    while (System.nanoTime() - start < TIMED_NANOS) {
      change(rodm, BATCH, next);
      changes += BATCH;
    }
    report(
        what + ", " + BATCH + " a transaction",
        changes * 1e9 / (System.nanoTime() - start),
        "a second");
  }

  private void measureLatency(Rodm rodm) {
    long[] nanos = new long[SINGLE_CHANGES];
    for (int i = 0; i < nanos.length; i++) {
      long start = System.nanoTime();
      change(rodm, 1, () -> random.nextInt(reals.length));
      nanos[i] = System.nanoTime() - start;
      checkTop(rodm);
    }
    Arrays.sort(nanos);
    report("one change to the top, median", nanos[nanos.length / 2] / 1e6, "ms");
    report("one change to the top, 99th percentile", nanos[nanos.length * 99 / 100] / 1e6, "ms");
  }

  private void change(Rodm rodm, int count, Supplier<Integer> next) {
    rodm.write(
        CALLER,
        tx -> {
          for (int i = 0; i < count; i++) {
            int real = next.get();
            failed[real] = !failed[real];
            failures += failed[real] ? 1 : -1;
            int status = failed[real] ? DisplayStatus.UNSATISFACTORY : DisplayStatus.SATISFACTORY;
            tx.changeField(reals[real], Fields.STATUS, Value.of(status));
          }
          return true;
        });
  }

  private void checkTop(Rodm rodm) {
    Entity top = Entity.ofObject(ModelClass.AGGREGATE.entity().name(), "L4.0");
    int counted = rodm.read(CALLER, view -> view.intValue(top, Fields.XCPT_COUNT));
    if (counted != failures) {
      throw new IllegalStateException("the top counts " + counted + " exceptions, not " + failures);
    }
  }

  private static void report(String what, double figure, String unit) {
    System.out.printf(Locale.ROOT, "%-52s %,14.3f %s%n", what, figure, unit);
  }
}
