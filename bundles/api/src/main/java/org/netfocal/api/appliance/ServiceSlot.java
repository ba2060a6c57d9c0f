package org.netfocal.api.appliance;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.UnavailableException;

/**
 * Holds a service that may come and go. Make it the {@code reference-listener} of an optional
 * Blueprint reference, and a caller learns at once that the service is missing instead of waiting
 * on the proxy.
 */
public final class ServiceSlot<T> implements Supplier<T> {
  private final String component;
  private volatile @Nullable T service;

  /** Starts empty; {@code component} names the provider in errors. */
  public ServiceSlot(String component) {
    this.component = component;
  }

  public void bind(@Nullable T arrived) {
    service = arrived;
  }

  public void unbind(@Nullable T departed) {
    service = null;
  }

  /**
   * Returns the service.
   *
   * @throws UnavailableException if its component is not running
   */
  @Override
  public T get() {
    T current = service;
    if (current == null) {
      throw new UnavailableException(
          "the " + component + " component is not running; start it, or try again shortly");
    }
    return current;
  }
}
