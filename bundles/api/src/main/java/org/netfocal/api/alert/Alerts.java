package org.netfocal.api.alert;

import org.jspecify.annotations.Nullable;
import org.netfocal.api.Page;
import org.netfocal.api.security.Caller;
import org.osgi.annotation.versioning.ProviderType;

/** The alerts that the hardware monitor holds. */
@ProviderType
public interface Alerts {
  /**
   * Lists alerts, newest first. Needs the viewer role.
   *
   * @param resource a substring of the resource's name, or null for all
   * @param state null for both
   */
  Page<Alert> list(
      Caller caller, @Nullable String resource, Alert.@Nullable State state, int limit);
}
