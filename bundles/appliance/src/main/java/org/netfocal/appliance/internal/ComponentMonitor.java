package org.netfocal.appliance.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.appliance.Component;
import org.netfocal.api.appliance.ComponentState;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.appliance.Monitor;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Holds what is installed against what has reported itself. */
public final class ComponentMonitor implements Monitor {
  private static final Logger LOG = LoggerFactory.getLogger(ComponentMonitor.class);

  private final Inventory inventory;
  private final Supplier<Authority> authority;

  public ComponentMonitor(Inventory inventory, Supplier<Authority> authority) {
    this.inventory = inventory;
    this.authority = authority;
  }

  @Override
  public List<ComponentState> health() {
    // Asked first: once it is true, the list that follows is complete.
    boolean booted = inventory.booted();
    Map<String, ComponentState> states = new TreeMap<>();
    inventory.installed().forEach((name, why) -> states.put(name, new ComponentState(name, why)));
    for (Component component : inventory.published()) {
      states.put(component.name(), new ComponentState(component.name(), problemOf(component)));
    }
    states.put("appliance", new ComponentState("appliance", booted ? null : "starting"));
    return List.copyOf(states.values());
  }

  private static @Nullable String problemOf(Component component) {
    try {
      return component.problem().orElse(null);
    } catch (RuntimeException e) {
      return "cannot report: " + e.getMessage();
    }
  }

  @Override
  public Map<String, List<Figure>> figures(Caller caller) {
    authority.get().require(caller, Role.VIEWER, "read the appliance's figures");
    Map<String, List<Figure>> figures = new TreeMap<>();
    for (Component component : inventory.published()) {
      try {
        figures.put(component.name(), component.figures());
      } catch (RuntimeException e) {
        // The figures of the others matter most while one is in trouble.
        LOG.debug("{} has no figures now", component.name(), e);
      }
    }
    return figures;
  }
}
