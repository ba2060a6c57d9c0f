package org.netfocal.gmfhs.internal.aggregation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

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

  /** From here on: the exceptions whose priority ends at this level, at the next, and so on. */
  private static final int CRITICAL = 4;

  private static final int SIZE = CRITICAL + HIGHEST_PRIORITY;

  static final Counts NONE = new Counts(new long[SIZE]);

  // What one real resource can add. These are shared, as there may be millions of each.
  static final Counts ONE_NORMAL = NONE.plusOne(TOTAL);
  static final Counts ONE_SUSPENDED = ONE_NORMAL.plusOne(SUSPENDED);
  static final Counts ONE_UNKNOWN = ONE_NORMAL.plusOne(UNKNOWN);
  private static final Counts ONE_EXCEPTION = ONE_NORMAL.plusOne(EXCEPTIONS);

  private final long[] counts;

  private Counts(long[] counts) {
    this.counts = counts;
  }

  /** One resource in an exception state, as its direct parent sees it. */
  static Counts oneException(int priority) {
    return priority <= 0
        ? ONE_EXCEPTION
        : ONE_EXCEPTION.plusOne(CRITICAL + Math.min(priority, HIGHEST_PRIORITY) - 1);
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

  /** The exceptions whose priority reaches this level. */
  long critical() {
    return Arrays.stream(counts, CRITICAL, SIZE).sum();
  }

  Counts plus(Counts other) {
    return add(other, 1);
  }

  Counts minus(Counts other) {
    return add(other, -1);
  }

  /** The same resources as a parent sees them: each priority has one level less to go. */
  Counts oneLevelUp() {
    long[] raised = Arrays.copyOf(counts, SIZE);
    System.arraycopy(counts, CRITICAL + 1, raised, CRITICAL, HIGHEST_PRIORITY - 1);
    raised[SIZE - 1] = 0;
    return Arrays.equals(raised, counts) ? this : new Counts(raised);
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

  private Counts plusOne(int index) {
    long[] more = counts.clone();
    more[index]++;
    return new Counts(more);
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
