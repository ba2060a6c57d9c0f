package org.netfocal.jmx.internal;

import java.util.List;
import java.util.Map;
import org.netfocal.api.appliance.ComponentState;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.appliance.Monitor;
import org.netfocal.api.security.Caller;

/** A monitor whose reports never change. */
public record FixedMonitor(List<ComponentState> health, Map<String, List<Figure>> byComponent)
    implements Monitor {
  @Override
  public Map<String, List<Figure>> figures(Caller caller) {
    return byComponent;
  }
}
