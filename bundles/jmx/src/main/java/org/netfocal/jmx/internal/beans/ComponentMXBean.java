package org.netfocal.jmx.internal.beans;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code org.netfocal:type=Component,name=...}: one running component. */
public interface ComponentMXBean {
  boolean isReady();

  /** Why it is not ready, or null when it is. */
  @Nullable String getProblem();

  /** Its counters and gauges. Labels follow the name, as in {@code dropped.reason=too_large}. */
  Map<String, Long> getFigures();
}
