package org.netfocal.gmfhs.internal.aggregation;

import static org.netfocal.gmfhs.internal.model.DataModel.TYPE_DEFAULT;

/**
 * How many exceptions make an aggregate degraded, severely degraded and unsatisfactory. Each is a
 * count, -1 for never, -2 for the type's default, or from -100 to -200 for 0% to 100%.
 */
record Thresholds(int degraded, int severelyDegraded, int unsatisfactory) {
  private static final int ZERO_PERCENT = -100;
  private static final int HUNDRED_PERCENT = -200;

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

  /** A negative value that has no meaning is never met. */
  static boolean isMet(int threshold, Counts counts) {
    if (threshold >= HUNDRED_PERCENT && threshold <= ZERO_PERCENT) {
      return 100 * counts.exceptions() >= (ZERO_PERCENT - threshold) * counts.active();
    }
    return threshold >= 0 && counts.exceptions() >= threshold;
  }
}
