package org.netfocal.rodm.internal.osgi;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.method.RodmMethod;
import org.netfocal.api.rodm.method.RodmObserver;
import org.netfocal.rodm.internal.engine.RodmEngine;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Hands the engine its methods and observers as they come and go, without a Blueprint proxy in
 * between.
 */
public final class Whiteboard {
  private static final Logger LOG = LoggerFactory.getLogger(Whiteboard.class);

  private final List<ServiceTracker<?, ?>> trackers;

  public Whiteboard(BundleContext context, RodmEngine engine) {
    trackers =
        List.of(
            new Tracker<>(context, RodmMethod.class, engine::addMethod, engine::removeMethod),
            new Tracker<>(
                context, RodmObserver.class, engine::addObserver, engine::removeObserver));
  }

  public void open() {
    trackers.forEach(ServiceTracker::open);
  }

  public void close() {
    trackers.forEach(ServiceTracker::close);
  }

  private static final class Tracker<T> extends ServiceTracker<T, T> {
    private final Consumer<T> arrived;
    private final Consumer<T> departed;

    Tracker(BundleContext context, Class<T> type, Consumer<T> arrived, Consumer<T> departed) {
      super(context, type, null);
      this.arrived = arrived;
      this.departed = departed;
    }

    @Override
    public @Nullable T addingService(ServiceReference<T> reference) {
      T service = super.addingService(reference);
      try {
        if (service != null) {
          arrived.accept(service);
        }
      } catch (RuntimeException e) {
        LOG.warn("RODM cannot use a service of {}: {}", reference.getBundle(), e.getMessage());
      }
      return service;
    }

    @Override
    public void removedService(ServiceReference<T> reference, T service) {
      departed.accept(service);
      super.removedService(reference, service);
    }
  }
}
