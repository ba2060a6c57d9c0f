package org.netfocal.jmx.internal.beans;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code org.netfocal:type=Resources}: the status of real and aggregate resources, by name. */
public interface ResourcesMXBean {
  /** A resource, with its DisplayStatus as a number and in words. */
  record Item(
      String name,
      String className,
      String objectName,
      boolean aggregate,
      int status,
      String statusText) {}

  /** The first items, and how many matched. */
  record Listing(long total, List<Item> items) {}

  long getRealCount();

  long getAggregateCount();

  /** The first page of resources. */
  List<Item> getResources();

  /**
   * Lists resources. An empty filter matches all.
   *
   * @param text a substring of the display name
   * @param kind {@code real} or {@code aggregate}
   */
  Listing list(@Nullable String text, @Nullable String kind, int limit);
}
