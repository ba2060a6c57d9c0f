package org.netfocal.appliance.internal.osgi;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.service.blueprint.container.BlueprintEvent;
import org.osgi.service.blueprint.container.BlueprintListener;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.ConfigurationListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Restarts a bundle that failed to start when its settings change. A Blueprint container that fails
 * on a wrong setting stops listening, and would never see the correction.
 */
public final class SecondChance implements BlueprintListener, ConfigurationListener {
  private static final Logger LOG = LoggerFactory.getLogger(SecondChance.class);

  /** By symbolic name, which is also the name of a component's settings. */
  private final Map<String, Bundle> failed = new ConcurrentHashMap<>();

  @Override
  public void blueprintEvent(BlueprintEvent event) {
    Bundle bundle = event.getBundle();
    if (event.getType() == BlueprintEvent.FAILURE) {
      failed.put(String.valueOf(bundle.getSymbolicName()), bundle);
    } else if (event.getType() == BlueprintEvent.CREATING) {
      failed.remove(String.valueOf(bundle.getSymbolicName()));
    }
  }

  @Override
  public void configurationEvent(ConfigurationEvent event) {
    Bundle bundle = failed.remove(event.getPid());
    if (bundle != null && bundle.getState() == Bundle.ACTIVE) {
      try {
        bundle.stop(Bundle.STOP_TRANSIENT);
        bundle.start(Bundle.START_TRANSIENT);
      } catch (BundleException e) {
        LOG.warn("{} cannot be restarted", bundle.getSymbolicName(), e);
      }
    }
  }
}
