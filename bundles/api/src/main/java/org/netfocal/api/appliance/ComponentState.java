package org.netfocal.api.appliance;

import org.jspecify.annotations.Nullable;

/**
 * One installed component, as it is now.
 *
 * @param problem why it is not ready, or null when it is
 */
public record ComponentState(String name, @Nullable String problem) {
  public boolean ready() {
    return problem == null;
  }
}
