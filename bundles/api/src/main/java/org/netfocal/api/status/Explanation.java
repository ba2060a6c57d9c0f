package org.netfocal.api.status;

import java.util.List;
import org.netfocal.api.Page;

/**
 * Why a resource has its status.
 *
 * @param reason the rule in words, with its figures
 * @param children the direct members through which the causes count
 * @param causes the real resources that the rule counted, nearest first
 */
public record Explanation(
    Resource resource, Rule rule, String reason, Page<Resource> children, Page<Cause> causes) {
  /** What gives a status. Those of an aggregate are tried in this order. */
  public enum Rule {
    /** A real resource has the status that was reported. */
    REPORTED,
    NO_RESOURCES,
    NO_TYPE,
    UNKNOWN_THRESHOLD,
    STATUS_GROUP,
    UNSATISFACTORY_THRESHOLD,
    SEVERELY_DEGRADED_THRESHOLD,
    DEGRADED_THRESHOLD,
    PRIORITY,
    BELOW_THRESHOLDS
  }

  /**
   * A real resource behind a status.
   *
   * @param path the display names of the aggregates between, top down, on a shortest path
   */
  public record Cause(Resource resource, List<String> path) {}
}
