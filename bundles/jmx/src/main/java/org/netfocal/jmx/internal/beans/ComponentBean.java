package org.netfocal.jmx.internal.beans;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.appliance.ComponentState;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.appliance.Monitor;

/** Translates JMX to what {@link Monitor} says of one component. */
public final class ComponentBean implements ComponentMXBean {
  private final String name;
  private final Supplier<Monitor> monitor;

  public ComponentBean(String name, Supplier<Monitor> monitor) {
    this.name = name;
    this.monitor = monitor;
  }

  @Override
  public boolean isReady() {
    return getProblem() == null;
  }

  @Override
  public @Nullable String getProblem() {
    return CurrentCaller.ask(caller -> monitor.get().health()).stream()
        .filter(state -> state.name().equals(name))
        .findFirst()
        .orElse(new ComponentState(name, "no installed bundle declares this component"))
        .problem();
  }

  @Override
  public Map<String, Long> getFigures() {
    Map<String, List<Figure>> all = CurrentCaller.ask(caller -> monitor.get().figures(caller));
    Map<String, Long> figures = new TreeMap<>();
    for (Figure figure : all.getOrDefault(name, List.of())) {
      StringBuilder key = new StringBuilder(figure.name());
      figure.labels().forEach((label, value) -> key.append('.' + label + '=' + value));
      figures.put(key.toString(), figure.value());
    }
    return figures;
  }
}
