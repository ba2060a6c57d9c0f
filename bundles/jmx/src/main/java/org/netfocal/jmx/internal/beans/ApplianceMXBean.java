package org.netfocal.jmx.internal.beans;

import java.util.Map;

/** {@code org.netfocal:type=Appliance}: the health of all installed components, running or not. */
public interface ApplianceMXBean {
  boolean isHealthy();

  /** Why each component that is not ready is not, by its name. */
  Map<String, String> getProblems();
}
