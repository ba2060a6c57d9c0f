package org.netfocal.appliance.internal.osgi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.karaf.features.BootFinished;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.appliance.Component;
import org.netfocal.appliance.internal.Inventory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.blueprint.container.BlueprintEvent;
import org.osgi.service.blueprint.container.BlueprintListener;
import org.osgi.util.tracker.ServiceTracker;

/**
 * The inventory, from the framework's bundles and services and from what Blueprint says of them.
 */
public final class FrameworkInventory implements Inventory, BlueprintListener, AutoCloseable {
  private static final Pattern SERVICE_NAME = Pattern.compile("objectClass=[\\w.]*?(\\w+)\\)");

  private final BundleContext context;
  private final ServiceTracker<Component, Component> components;

  /** Text and not the events, which would keep an updated bundle's old classes alive. */
  private final Map<Long, String> obstacles = new ConcurrentHashMap<>();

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
  public Map<String, String> installed() {
    Map<String, String> installed = new HashMap<>();
    for (Bundle bundle : context.getBundles()) {
      String name = bundle.getHeaders("").get("NetFocal-Component");
      if (name != null && !name.isBlank()) {
        boolean started = (bundle.getState() & (Bundle.STARTING | Bundle.ACTIVE)) != 0;
        installed.put(
            name, started ? obstacles.getOrDefault(bundle.getBundleId(), "starting") : "stopped");
      }
    }
    return installed;
  }

  @Override
  public List<Component> published() {
    return List.copyOf(components.getTracked().values());
  }

  @Override
  public void blueprintEvent(BlueprintEvent event) {
    long bundle = event.getBundle().getBundleId();
    switch (event.getType()) {
      case BlueprintEvent.FAILURE -> obstacles.put(bundle, failure(event.getCause()));
      case BlueprintEvent.GRACE_PERIOD -> obstacles.put(bundle, waiting(event.getDependencies()));
      case BlueprintEvent.CREATED -> obstacles.put(bundle, "waiting for another component");
      case BlueprintEvent.CREATING, BlueprintEvent.DESTROYED -> obstacles.remove(bundle);
      default -> {}
    }
  }

  /** Health needs no login, so only our own messages, which are meant for users, are shown. */
  private static String failure(@Nullable Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof NetFocalException) {
        return "failed: " + cause.getMessage();
      }
    }
    return "failed to start; the log says why";
  }

  private static String waiting(String[] filters) {
    return SERVICE_NAME
        .matcher(String.join("", filters))
        .results()
        .map(service -> service.group(1))
        .collect(Collectors.joining(", ", "waiting for ", ""));
  }

  @Override
  public void close() {
    components.close();
  }
}
