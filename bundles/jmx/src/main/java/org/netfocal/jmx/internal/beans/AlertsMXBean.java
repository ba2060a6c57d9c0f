package org.netfocal.jmx.internal.beans;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code org.netfocal:type=Alerts}: the hardware monitor's alerts, newest first. */
public interface AlertsMXBean {
  /** An alert, with its times in ISO 8601. */
  record Item(
      long id,
      String resource,
      String kind,
      String state,
      long count,
      String description,
      String opened,
      String updated) {}

  /** The first items, and how many matched. */
  record Listing(long total, List<Item> items) {}

  long getOpenCount();

  long getResolvedCount();

  /** The first page of open alerts. */
  List<Item> getOpenAlerts();

  /**
   * Lists alerts. An empty filter matches all.
   *
   * @param resource a substring of the resource's name
   * @param state {@code open} or {@code resolved}
   */
  Listing list(@Nullable String resource, @Nullable String state, int limit);
}
