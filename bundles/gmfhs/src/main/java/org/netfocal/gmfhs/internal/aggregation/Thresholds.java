package org.netfocal.gmfhs.internal.aggregation;

import static org.netfocal.gmfhs.internal.model.DataModel.TYPE_DEFAULT;

/**
 * How many exceptions make an aggregate degraded, severely degraded and unsatisfactory. Each is a
 * count, -1 for never, -2 for the type's default, or from -100 to -200 for 0% to 100%.
 */
public record Thresholds(int degraded, int severelyDegraded, int unsatisfactory) {
  private static final int ZERO_PERCENT = -100;
  private static final int HUNDRED_PERCENT = -200;

  public static boolean isValid(int threshold) {
    return threshold >= TYPE_DEFAULT || isPercentage(threshold);
  }

  boolean needDefaults() {
    return degraded == TYPE_DEFAULT
        || severelyDegraded == TYPE_DEFAULT
        || unsatisfactory == TYPE_DEFAULT;
  }

  Thresholds withDefaults(Thresholds type) {
    return new Thresholds(
        degraded == TYPE_DEFAULT ? type.degraded : degraded,
        severelyDegraded == TYPE_DEFAULT ? type.severelyDegraded : severelyDegraded,
        unsatisfactory == TYPE_DEFAULT ? type.unsatisfactory : unsatisfactory);
  }

  /** Whether those that can be met are out of order, or ask for more resources than there are. */
  boolean areInconsistent(Counts counts) {
    long lower = 0;
    for (int threshold : new int[] {degraded, severelyDegraded, unsatisfactory}) {
      if (threshold >= 0 || isPercentage(threshold)) {
        long needed = hundredths(threshold, counts);
        if (needed < lower || threshold > counts.total()) {
          return true;
        }
        lower = needed;
      }
    }
    return false;
  }

  /** A negative value that has no meaning is never met. */
  static boolean isMet(int threshold, Counts counts) {
    return isPercentage(threshold)
        ? 100 * counts.exceptions() >= hundredths(threshold, counts)
        : threshold >= 0 && counts.exceptions() >= threshold;
  }

  static String describe(int threshold) {
    return isPercentage(threshold) ? (ZERO_PERCENT - threshold) + "%" : String.valueOf(threshold);
  }

  private static long hundredths(int threshold, Counts counts) {
    return isPercentage(threshold)
        ? (ZERO_PERCENT - threshold) * counts.active()
        : 100L * threshold;
  }

  private static boolean isPercentage(int threshold) {
    return threshold >= HUNDRED_PERCENT && threshold <= ZERO_PERCENT;
  }
}
