package org.netfocal.gmfhs.internal.aggregation;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netfocal.gmfhs.internal.tables.StatusMapping;

/**
 * The real resources below an aggregate, each counted once per path; or a change in them.
 * Immutable.
 */
final class Counts {
  /** The most levels that a priority reaches. */
  static final int HIGHEST_PRIORITY = 9;

  private static final int TOTAL = 0;
  private static final int SUSPENDED = 1;
  private static final int EXCEPTIONS = 2;
  private static final int UNKNOWN = 3;
  private static final int GROUPS = 4;

  /** From here on: the exceptions whose priority ends at this level, at the next, and so on. */
  private static final int CRITICAL = GROUPS + StatusMapping.GROUPS;

  private static final int SIZE = CRITICAL + HIGHEST_PRIORITY;

  /** What one real resource adds, by its bits. These are shared, as millions are alike. */
  private static final Map<Integer, Counts> SINGLES = new ConcurrentHashMap<>();

  static final Counts NONE = new Counts(new long[SIZE]);
  static final Counts ONE_SUSPENDED = single(1 << SUSPENDED);

  private final long[] counts;

  private Counts(long[] counts) {
    this.counts = counts;
  }

  /** One resource that is no exception. */
  static Counts oneNormal(boolean unknown) {
    return single(unknown ? 1 << UNKNOWN : 0);
  }

  /** One exception as its direct parent sees it, with a bit for each of its status groups. */
  static Counts oneException(boolean unknown, int priority, int groups) {
    int reach = priority <= 0 ? 0 : 1 << (CRITICAL + Math.min(priority, HIGHEST_PRIORITY) - 1);
    return single(1 << EXCEPTIONS | (unknown ? 1 << UNKNOWN : 0) | groups << GROUPS | reach);
  }

  private static Counts single(int bits) {
    return SINGLES.computeIfAbsent(
        bits | 1 << TOTAL,
        all -> new Counts(IntStream.range(0, SIZE).mapToLong(i -> (all >> i) & 1).toArray()));
  }

  long total() {
    return counts[TOTAL];
  }

  /** Those that take no part in aggregation. They are in the total, and in no other count. */
  long suspended() {
    return counts[SUSPENDED];
  }

  long active() {
    return total() - suspended();
  }

  long exceptions() {
    return counts[EXCEPTIONS];
  }

  long unknown() {
    return counts[UNKNOWN];
  }

  /** The members of a status group, from 0. */
  long group(int group) {
    return counts[GROUPS + group];
  }

  /** The exceptions whose priority reaches this level. */
  long critical() {
    return criticalAbove(0);
  }

  /** The exceptions whose priority reaches this many levels further up. */
  long criticalAbove(int levels) {
    long sum = 0;
    for (int i = CRITICAL + Math.min(levels, HIGHEST_PRIORITY); i < SIZE; i++) {
      sum += counts[i];
    }
    return sum;
  }

  Counts plus(Counts other) {
    return add(other, 1);
  }

  Counts minus(Counts other) {
    return add(other, -1);
  }

  /** The same resources as a parent sees them: each priority has one level less to go. */
  Counts oneLevelUp() {
    if (critical() == 0) {
      return this;
    }
    long[] raised = Arrays.copyOf(counts, SIZE);
    System.arraycopy(counts, CRITICAL + 1, raised, CRITICAL, HIGHEST_PRIORITY - 1);
    raised[SIZE - 1] = 0;
    return new Counts(raised);
  }

  private Counts add(Counts other, int sign) {
    if (other.equals(NONE)) {
      return this;
    }
    long[] sum = new long[SIZE];
    for (int i = 0; i < SIZE; i++) {
      sum[i] = counts[i] + sign * other.counts[i];
    }
    return new Counts(sum);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Counts that && Arrays.equals(counts, that.counts);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(counts);
  }
}
