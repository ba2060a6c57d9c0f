package org.netfocal.gmfhs.internal.aggregation;

import java.util.List;
import org.netfocal.api.status.DisplayStatus;
import org.netfocal.api.status.Explanation.Rule;
import org.netfocal.gmfhs.internal.model.DataModel;

/** What a real resource adds to the counts, and what status the counts give. Pure. */
final class AggregationRules {
  /**
   * A status and the rule that gave it.
   *
   * @param figure the threshold, percentage or status group (from 0) that the rule went by
   */
  record Ruling(int status, Rule rule, int figure) {}

  private AggregationRules() {}

  /**
   * What a real resource adds to the counts of its parent.
   *
   * @param groups a bit for each status group that has its status
   * @param priority its own, or else that of its type
   */
  static Counts contribution(
      int status, boolean exception, int groups, boolean suspended, int priority) {
    if (suspended || priority == DataModel.DISABLED) {
      return Counts.ONE_SUSPENDED;
    }
    boolean unknown = status == DisplayStatus.UNKNOWN;
    return exception ? Counts.oneException(unknown, priority, groups) : Counts.oneNormal(unknown);
  }

  /**
   * The status of an aggregate. The first rule that applies wins.
   *
   * @param groups the aggregate's own status groups
   * @param unknownPercent the share of unknown resources at which the aggregate is unknown too
   */
  static Ruling rule(
      Counts counts, Thresholds thresholds, List<List<Integer>> groups, int unknownPercent) {
    if (counts.active() <= 0) {
      return new Ruling(DisplayStatus.UNKNOWN, Rule.NO_RESOURCES, 0);
    }
    if (thresholds.needDefaults()) {
      return new Ruling(DisplayStatus.UNKNOWN, Rule.NO_TYPE, 0);
    }
    if (counts.unknown() > 0 && 100 * counts.unknown() >= unknownPercent * counts.active()) {
      return new Ruling(DisplayStatus.UNKNOWN, Rule.UNKNOWN_THRESHOLD, unknownPercent);
    }
    for (int group = 0; group < groups.size(); group++) {
      if (counts.group(group) > 0 && !groups.get(group).isEmpty()) {
        return new Ruling(groups.get(group).get(0), Rule.STATUS_GROUP, group);
      }
    }
    if (Thresholds.isMet(thresholds.unsatisfactory(), counts)) {
      return new Ruling(
          DisplayStatus.UNSATISFACTORY, Rule.UNSATISFACTORY_THRESHOLD, thresholds.unsatisfactory());
    }
    if (Thresholds.isMet(thresholds.severelyDegraded(), counts)) {
      return new Ruling(
          DisplayStatus.SEVERELY_DEGRADED,
          Rule.SEVERELY_DEGRADED_THRESHOLD,
          thresholds.severelyDegraded());
    }
    if (Thresholds.isMet(thresholds.degraded(), counts)) {
      return new Ruling(DisplayStatus.DEGRADED, Rule.DEGRADED_THRESHOLD, thresholds.degraded());
    }
    return counts.critical() > 0
        ? new Ruling(DisplayStatus.DEGRADED, Rule.PRIORITY, 0)
        : new Ruling(DisplayStatus.SATISFACTORY, Rule.BELOW_THRESHOLDS, 0);
  }
}
