package org.netfocal.rodm.internal.engine;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether long-lived data has nearly filled the heap, leaving too little for the other
 * components.
 */
final class HeapWatch implements BooleanSupplier {
  private static final double SUSPECT = 0.85;
  private static final double FULL = 0.80;
  private static final Duration RECHECK = Duration.ofSeconds(30);

  private final DoubleSupplier usedFraction;
  private final Runnable collector;
  private final Clock clock;
  private @Nullable Instant foundFull;

  HeapWatch(DoubleSupplier usedFraction, Runnable collector, Clock clock) {
    this.usedFraction = usedFraction;
    this.collector = collector;
    this.clock = clock;
  }

  static HeapWatch ofThisJvm() {
    // Of the heap's pools, only the old generation supports a threshold.
    List<MemoryPoolMXBean> old =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
            .toList();
    return new HeapWatch(
        () ->
            old.stream()
                .map(MemoryPoolMXBean::getUsage)
                .mapToDouble(HeapWatch::fraction)
                .max()
                .orElse(0),
        System::gc,
        Clock.systemUTC());
  }

  /**
   * Garbage looks like data, so a full collection comes before a refusal. The gap between the two
   * levels keeps those rare.
   */
  @Override
  public synchronized boolean getAsBoolean() {
    if (usedFraction.getAsDouble() < (foundFull == null ? SUSPECT : FULL)) {
      foundFull = null;
    } else if (foundFull == null || clock.instant().isAfter(foundFull.plus(RECHECK))) {
      collector.run();
      foundFull = usedFraction.getAsDouble() < FULL ? null : clock.instant();
    }
    return foundFull != null;
  }

  private static double fraction(MemoryUsage usage) {
    return (double) usage.getUsed()
        / (usage.getMax() > 0 ? usage.getMax() : Runtime.getRuntime().maxMemory());
  }
}
