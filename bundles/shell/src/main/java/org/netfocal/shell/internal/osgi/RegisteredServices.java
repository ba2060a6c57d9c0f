package org.netfocal.shell.internal.osgi;

import org.netfocal.api.appliance.ServiceSlot;
import org.netfocal.shell.internal.action.Services;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** Finds services in the OSGi registry. */
public final class RegisteredServices implements Services {
  private final BundleContext context;

  public RegisteredServices(BundleContext context) {
    this.context = context;
  }

  @Override
  public <T> T get(Class<T> type, String component) {
    ServiceSlot<T> slot = new ServiceSlot<>(component);
    ServiceReference<T> reference = context.getServiceReference(type);
    if (reference != null) {
      slot.bind(context.getService(reference));
      context.ungetService(reference);
    }
    return slot.get();
  }
}
