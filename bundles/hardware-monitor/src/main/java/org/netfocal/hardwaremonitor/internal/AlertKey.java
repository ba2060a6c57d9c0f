package org.netfocal.hardwaremonitor.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.netfocal.api.alert.Alert;
import org.netfocal.api.alert.ResourceName;

/** What makes a report a repeat of an open alert, or its resolution. */
record AlertKey(List<ResourceName> hierarchy, String kind) {
  static AlertKey of(Alert alert) {
    return new AlertKey(alert.hierarchy(), alert.kind());
  }

  static AlertKey of(Report report) {
    return new AlertKey(report.hierarchy(), report.alertKind());
  }

  /** The name under which operators see the resource. */
  String resource() {
    return hierarchy.stream().map(ResourceName::name).collect(Collectors.joining(" "));
  }
}
