package org.netfocal.api.status;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.Page;
import org.netfocal.api.security.Caller;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Finds the trouble among many resources, cheaply enough to be asked every second. Every method
 * needs the viewer role. Worst first means unsatisfactory, degraded, intermediate, unknown and
 * satisfactory, with the finer statuses among them; and then by display name.
 */
@ProviderType
public interface StatusOverview {
  /** As {@link Resources#list}, but worst first. */
  Page<Resource> listWorstFirst(
      Caller caller, @Nullable String text, @Nullable Boolean aggregate, int limit);

  /** The direct members of an aggregate, worst first; none if there is no such aggregate. */
  Page<Resource> children(Caller caller, String className, String objectName, int limit);

  /** How many aggregates, or real resources, have each {@link DisplayStatus} that occurs. */
  Map<Integer, Long> countByStatus(Caller caller, boolean aggregate);
}
