package org.netfocal.rodm.internal.osgi;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.rodm.internal.engine.Client;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.SynchronousBundleListener;

/** Gives each bundle a service of its own, so that a bundle's sessions end when it stops. */
public final class ClientBundles implements ServiceFactory<Rodm>, SynchronousBundleListener {
  private final BundleContext context;
  private final Rodm rodm;
  private final Map<Long, Client> clients = new ConcurrentHashMap<>();

  public ClientBundles(BundleContext context, Rodm rodm) {
    this.context = context;
    this.rodm = rodm;
  }

  public void open() {
    context.addBundleListener(this);
  }

  public void close() {
    context.removeBundleListener(this);
  }

  @Override
  public Rodm getService(Bundle bundle, ServiceRegistration<Rodm> registration) {
    return clients.computeIfAbsent(bundle.getBundleId(), id -> new Client(rodm));
  }

  /** Ends nothing: this is also called when RODM itself goes, and queues must outlive that. */
  @Override
  public void ungetService(Bundle bundle, ServiceRegistration<Rodm> registration, Rodm service) {}

  @Override
  public void bundleChanged(BundleEvent event) {
    if (event.getType() == BundleEvent.STOPPED) {
      Client client = clients.remove(event.getBundle().getBundleId());
      if (client != null) {
        client.departed();
      }
    }
  }
}
