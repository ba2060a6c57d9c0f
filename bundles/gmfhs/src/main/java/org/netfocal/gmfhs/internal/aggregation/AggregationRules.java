package org.netfocal.gmfhs.internal.aggregation;

import org.netfocal.api.status.DisplayStatus;
import org.netfocal.gmfhs.internal.model.DataModel;

/** What a real resource adds to the counts, and what status the counts give. Pure. */
final class AggregationRules {

  private AggregationRules() {}

  /**
   * What a real resource adds to the counts of its parent.
   *
   * @param managed whether it is of GMFHS_Managed_Real_Objects_Class
   * @param priority its own, or else that of its type
   */
  static Counts contribution(int status, boolean managed, boolean suspended, int priority) {
    if (suspended || priority == DataModel.DISABLED) {
      return Counts.ONE_SUSPENDED;
    }
    if (status == DisplayStatus.UNKNOWN) {
      return Counts.ONE_UNKNOWN;
    }
    return isException(status, managed) ? Counts.oneException(priority) : Counts.ONE_NORMAL;
  }

  /**
   * The {@link DisplayStatus} of an aggregate. The first rule that applies wins.
   *
   * @param unknownPercent the share of unknown resources at which the aggregate is unknown too
   */
  static int status(Counts counts, Thresholds thresholds, int unknownPercent) {
    if (counts.active() <= 0 || thresholds.needDefaults()) {
      return DisplayStatus.UNKNOWN;
    }
    if (counts.unknown() > 0 && 100 * counts.unknown() >= unknownPercent * counts.active()) {
      return DisplayStatus.UNKNOWN;
    }
    if (Thresholds.isMet(thresholds.unsatisfactory(), counts)) {
      return DisplayStatus.UNSATISFACTORY;
    }
    if (Thresholds.isMet(thresholds.severelyDegraded(), counts)) {
      return DisplayStatus.SEVERELY_DEGRADED;
    }
    if (Thresholds.isMet(thresholds.degraded(), counts) || counts.critical() > 0) {
      return DisplayStatus.DEGRADED;
    }
    return DisplayStatus.SATISFACTORY;
  }

  /** The entries for managed real objects and for CLASS=ALL in NetView's table DUIFSMT. */
  private static boolean isException(int status, boolean managed) {
    return switch (status) {
      case DisplayStatus.UNSATISFACTORY -> true;
      case DisplayStatus.MEDIUM_UNSATISFACTORY, DisplayStatus.LOW_UNSATISFACTORY -> managed;
      case DisplayStatus.DEGRADED, DisplayStatus.SEVERELY_DEGRADED -> !managed;
      default -> DisplayStatus.isUserNegative(status);
    };
  }
}
