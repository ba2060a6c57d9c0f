package org.netfocal.benchmark.rodm;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.LinkEnd;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.security.Caller;
import org.netfocal.benchmark.Scratch;
import org.netfocal.rodm.internal.engine.RodmEngine;
import org.netfocal.store.internal.RunningStore;
import org.netfocal.testkit.TestAuthority;

/**
 * Measures RODM in process, on the real store, with objects of three fields and one link. The
 * argument is the number of objects; the restart is measured at half that.
 */
public final class RodmBenchmark {
  private static final int DEFAULT_OBJECTS = 5_000_000;
  private static final int BATCH = 1000;
  private static final int LONG_LIST = 100_000;
  private static final long TIMED_NANOS = Duration.ofMillis(Long.getLong("millis", 3000)).toNanos();

  /** For a busy machine: times by this thread's CPU, which leaves out waiting and the collector. */
  private static final boolean CPU_TIME = Boolean.getBoolean("cpuTime");

  private static final Caller CALLER = Caller.component("benchmark");
  private static final Entity ITEM = Entity.ofClass("Item");
  private static final Entity HUB = Entity.ofClass("Hub");
  private static final Field STATUS = Field.named("Status");
  private static final Field KIND = Field.named("Kind");
  private static final Field LABEL = Field.named("Label");
  private static final Field PARENT = Field.named("Parent");
  private static final Field CHILDREN = Field.named("Children");

  private final Path directory;
  private final int objects;
  private final SplittableRandom random = new SplittableRandom(1);
  private int changes;
  private long cursor;

  private RodmBenchmark(Path directory, int objects) {
    this.directory = directory;
    this.objects = objects;
  }

  public static void main(String[] args) throws IOException {
    int objects = args.length == 0 ? DEFAULT_OBJECTS : Integer.parseInt(args[0]);
    if (objects < 10 * BATCH || objects % (10 * BATCH) != 0) {
      throw new IllegalArgumentException("give a multiple of " + 10 * BATCH + " objects");
    }
    try (Scratch scratch = Scratch.create()) {
      new RodmBenchmark(scratch.path(), objects).run();
    }
  }

  private void run() throws IOException {
    long emptyHeap = liveHeap();
    withRodm(
        rodm -> {
          define(rodm);
          create(rodm, 0, objects / 10, "created, first tenth");
          create(rodm, objects / 10, objects / 2, "created, up to half");
        });
    liveHeap();
    long restart = now();
    withRodm(
        rodm -> {
          report(
              "restart with " + rodm.read(CALLER, view -> view.objectCount(ITEM)) + " objects",
              (now() - restart) / 1e9,
              "s");
          create(rodm, objects / 2, objects / 10 * 9, "created, up to nine tenths");
          create(rodm, objects / 10 * 9, objects, "created, last tenth");
          report(
              "heap with " + objects + " objects",
              (liveHeap() - emptyHeap) / (double) objects,
              "bytes an object");
          measureAccess(rodm);
          measureLinks(rodm);
        });
  }

  private void withRodm(Consumer<Rodm> work) throws IOException {
    try (RunningStore store = new RunningStore(directory, 1000, 16);
        RodmEngine rodm =
            RodmEngine.started(store.store(), new TestAuthority(), Clock.systemUTC())) {
      work.accept(rodm);
    }
  }

  private static void define(Rodm rodm) {
    rodm.write(
        CALLER,
        tx -> {
          tx.createClass(Entity.UNIVERSAL_CLASS, "Item");
          tx.createField(ITEM, "Status", DataType.INTEGER);
          tx.createField(ITEM, "Kind", DataType.CHAR_VAR);
          tx.createField(ITEM, "Label", DataType.CHAR_VAR);
          tx.createField(ITEM, "Parent", DataType.OBJECT_LINK);
          tx.createField(ITEM, "Children", DataType.OBJECT_LINK_LIST);
          tx.createClass(Entity.UNIVERSAL_CLASS, "Hub");
          return tx.createField(HUB, "Children", DataType.OBJECT_LINK_LIST);
        });
  }

  /**
   * Each object has a number, a common text and a text of its own, and a link to its parent in a
   * tree.
   */
  private static void create(Rodm rodm, int from, int to, String what) {
    double seconds =
        inBatches(
            rodm,
            from,
            to,
            (tx, i) -> {
              ObjectId object = tx.createObject(ITEM, name(i)).value();
              tx.changeField(object, STATUS, Value.of(129 + i % 4));
              tx.changeField(object, KIND, Value.of("kind " + i % 20));
              tx.changeField(object, LABEL, Value.of("Resource number " + i));
              if (i > 0) {
                tx.link(
                    new LinkEnd(object, PARENT),
                    new LinkEnd(Entity.ofObject("Item", name((i - 1) / 10)), CHILDREN));
              }
            });
    report(what, (to - from) / seconds, "objects/s");
  }

  private void measureAccess(Rodm rodm) {
    ClassId item = rodm.read(CALLER, view -> view.id(ITEM).classId());
    FieldId status = rodm.read(CALLER, view -> view.queryFieldId("Status"));
    Supplier<ObjectId> anyObject = () -> ObjectId.of(item, 1 + random.nextInt(objects));
    Supplier<ObjectId> hotObject = () -> ObjectId.of(item, 1 + random.nextInt(10 * BATCH));
    Supplier<ObjectId> nextObject = () -> ObjectId.of(item, 1 + cursor++ % objects);
    rate(
        "reads among 10,000 objects, 1000 a call",
        BATCH,
        count -> read(rodm, count, view -> view.intValue(hotObject.get(), status)));
    rate(
        "reads in order, 1000 a call",
        BATCH,
        count -> read(rodm, count, view -> view.intValue(nextObject.get(), status)));
    rate(
        "reads at random, 1000 a call",
        BATCH,
        count -> read(rodm, count, view -> view.intValue(anyObject.get(), status)));
    rate(
        "reads at random, 1 a call",
        1,
        count -> read(rodm, count, view -> view.intValue(anyObject.get(), status)));
    rate(
        "reads at random by name, 1000 a call",
        BATCH,
        count ->
            read(
                rodm,
                count,
                view ->
                    ((Value.Int)
                            view.queryField(
                                    Entity.ofObject("Item", name(random.nextInt(objects))), STATUS)
                                .value())
                        .value()));
    for (int size : new int[] {BATCH, 100, 1}) {
      rate(
          "durable changes at random, " + size + " a commit",
          size,
          count ->
              rodm.write(
                  CALLER,
                  tx -> {
                    // Each value is new, so that no change can be skipped.
                    for (int i = 0; i < count; i++) {
                      tx.changeField(anyObject.get(), status, Value.of(1000 + changes++));
                    }
                    return count;
                  }));
    }
  }

  private static void read(Rodm rodm, int count, ToLongFunction<RodmView> oneRead) {
    long sum =
        rodm.read(
            CALLER,
            view -> {
              long total = 0;
              for (int i = 0; i < count; i++) {
                total += oneRead.applyAsLong(view);
              }
              return total;
            });
    if (sum < 129L * count) {
      throw new IllegalStateException("a status was lost");
    }
  }

  private static void measureLinks(Rodm rodm) {
    int timed = 50_000;
    inBatches(rodm, 0, LONG_LIST + 3 * timed + 1, (tx, i) -> tx.createObject(HUB, name(i)));
    int hub = LONG_LIST + 3 * timed;
    inBatches(rodm, 0, LONG_LIST, (tx, i) -> linkHubs(tx, hub, i));
    report(
        "adding to an empty link field",
        medianMicros(rodm, LONG_LIST, timed, (tx, i) -> linkHubs(tx, i + timed, i)),
        "microseconds");
    report(
        "adding to one of " + LONG_LIST + " or more",
        medianMicros(rodm, LONG_LIST + 2 * timed, timed, (tx, i) -> linkHubs(tx, hub, i)),
        "microseconds");
  }

  /**
   * A step's cost in the median batch, since one pause of the collector outlasts all the batches.
   */
  private static double medianMicros(
      Rodm rodm, int from, int count, ObjIntConsumer<Transaction> step) {
    double[] seconds =
        IntStream.range(0, count / BATCH)
            .map(batch -> from + batch * BATCH)
            .mapToDouble(first -> inBatches(rodm, first, first + BATCH, step))
            .sorted()
            .toArray();
    return seconds[seconds.length / 2] / BATCH * 1e6;
  }

  private static void linkHubs(Transaction tx, int one, int other) {
    tx.link(
        new LinkEnd(Entity.ofObject("Hub", name(one)), CHILDREN),
        new LinkEnd(Entity.ofObject("Hub", name(other)), CHILDREN));
  }

  /** Returns the seconds it took. */
  private static double inBatches(Rodm rodm, int from, int to, ObjIntConsumer<Transaction> step) {
    long start = now();
    for (int first = from; first < to; first += BATCH) {
      IntStream batch = IntStream.range(first, Math.min(to, first + BATCH));
      rodm.write(
          CALLER,
          tx -> {
            batch.forEach(i -> step.accept(tx, i));
            return Outcome.OK;
          });
    }
    return (now() - start) / 1e9;
  }

  /** Repeats a call for a while to warm it up, and then as long again on the clock. */
  private static void rate(String what, int perCall, IntConsumer call) {
    repeat(perCall, call);
    report(what, repeat(perCall, call), "a second");
  }

  private static double repeat(int perCall, IntConsumer call) {
    long start = now();
    long done = 0;
    while (now() - start < TIMED_NANOS) {
      for (int i = 0; i < 10 * BATCH; i += perCall) {
        call.accept(perCall);
      }
      done += 10 * BATCH;
    }
    return done * 1e9 / (now() - start);
  }

  private static long now() {
    return CPU_TIME
        ? ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()
        : System.nanoTime();
  }

  private static String name(int number) {
    return "NETA.RES" + number;
  }

  private static long liveHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static void report(String what, double figure, String unit) {
    System.out.printf(Locale.ROOT, "%-44s %,14.1f %s%n", what, figure, unit);
  }
}
