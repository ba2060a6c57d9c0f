package org.netfocal.api.status;

import org.jspecify.annotations.Nullable;
import org.netfocal.api.Page;
import org.netfocal.api.security.Caller;
import org.osgi.annotation.versioning.ProviderType;

/** The resources whose status GMFHS keeps. */
@ProviderType
public interface Resources {
  /**
   * Lists resources by display name. Needs the viewer role.
   *
   * @param text a substring of the display name, or null for all
   * @param aggregate true for aggregates only, false for real resources only, null for both
   */
  Page<Resource> list(Caller caller, @Nullable String text, @Nullable Boolean aggregate, int limit);
}
