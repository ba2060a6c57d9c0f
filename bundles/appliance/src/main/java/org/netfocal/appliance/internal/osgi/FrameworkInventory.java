package org.netfocal.appliance.internal.osgi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.karaf.features.BootFinished;
import org.netfocal.api.appliance.Component;
import org.netfocal.appliance.internal.Inventory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.util.tracker.ServiceTracker;

/** The inventory, from the framework's bundles and services. */
public final class FrameworkInventory implements Inventory, AutoCloseable {
  private final BundleContext context;
  private final ServiceTracker<Component, Component> components;

  public FrameworkInventory(BundleContext context) {
    this.context = context;
    components = new ServiceTracker<>(context, Component.class, null);
    components.open();
  }

  @Override
  public boolean booted() {
    return context.getServiceReference(BootFinished.class) != null;
  }

  @Override
  public Map<String, Boolean> installed() {
    Map<String, Boolean> installed = new HashMap<>();
    for (Bundle bundle : context.getBundles()) {
      String name = bundle.getHeaders("").get("NetFocal-Component");
      if (name != null && !name.isBlank()) {
        installed.put(name, (bundle.getState() & (Bundle.STARTING | Bundle.ACTIVE)) != 0);
      }
    }
    return installed;
  }

  @Override
  public List<Component> published() {
    return List.copyOf(components.getTracked().values());
  }

  @Override
  public void close() {
    components.close();
  }
}
