package org.netfocal.hardwaremonitor.internal;

import java.time.Instant;
import java.util.List;
import org.netfocal.api.alert.ResourceEvent;
import org.netfocal.api.alert.ResourceEvent.Kind;
import org.netfocal.api.alert.ResourceName;

/**
 * What one event says about one resource, whatever protocol brought it.
 *
 * @param hierarchy the resource and those above it, top down
 * @param alertKind the alert that it opens, repeats or resolves; empty when it does none of these
 * @param alertType the SNA alert type; 0 unless it is an alert
 * @param summary the problem in words
 * @param detail what this report adds to the summary; empty when it adds nothing
 */
record Report(
    Kind effect,
    List<ResourceName> hierarchy,
    String alertKind,
    int alertType,
    String summary,
    String detail) {

  static Report alert(
      List<ResourceName> hierarchy,
      String alertKind,
      int alertType,
      String summary,
      String detail) {
    return new Report(Kind.ALERT, hierarchy, alertKind, alertType, summary, detail);
  }

  static Report resolution(List<ResourceName> hierarchy, String alertKind) {
    return new Report(Kind.RESOLUTION, hierarchy, alertKind, 0, "", "");
  }

  static Report seen(List<ResourceName> hierarchy) {
    return new Report(Kind.SEEN, hierarchy, "", 0, "", "");
  }

  String description() {
    return detail.isEmpty() ? summary : summary + ": " + detail;
  }

  ResourceEvent toEvent(Instant received) {
    return new ResourceEvent(effect, hierarchy, alertType, received);
  }
}
