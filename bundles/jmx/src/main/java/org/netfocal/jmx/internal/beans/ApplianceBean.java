package org.netfocal.jmx.internal.beans;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.netfocal.api.appliance.ComponentState;
import org.netfocal.api.appliance.Monitor;

/** Translates JMX to {@link Monitor#health}. */
public final class ApplianceBean implements ApplianceMXBean {
  private final Supplier<Monitor> monitor;

  public ApplianceBean(Supplier<Monitor> monitor) {
    this.monitor = monitor;
  }

  @Override
  public boolean isHealthy() {
    return getProblems().isEmpty();
  }

  @Override
  public Map<String, String> getProblems() {
    Map<String, String> problems = new TreeMap<>();
    for (ComponentState state : CurrentCaller.ask(caller -> monitor.get().health())) {
      if (state.problem() != null) {
        problems.put(state.name(), state.problem());
      }
    }
    return problems;
  }
}
