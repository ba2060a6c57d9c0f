package org.netfocal.api.status;

import org.jspecify.annotations.Nullable;
import org.netfocal.api.Page;
import org.netfocal.api.security.Caller;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What operators do to resources. Reading needs the viewer role, and a change the operator role.
 */
@ProviderType
public interface ResourceActions {
  int MAX_NOTE = 1000;

  /** A change of flags. Suspending or resuming an aggregate does so to all that is now below it. */
  enum Action {
    MARK,
    UNMARK,
    SUSPEND,
    /** The resource is resumed when it next becomes satisfactory. */
    SUSPEND_UNTIL_SATISFACTORY,
    RESUME,
    CLEAR_ALERT
  }

  ResourceDetails details(Caller caller, ResourceKey resource);

  /** The real resources whose suspended flag is on, by name. */
  Page<ResourceDetails> suspended(Caller caller, int limit);

  ResourceDetails act(Caller caller, ResourceKey resource, Action action, String note);

  /** Each is a count, -1, -2 or -100 to -200; null leaves one as it is. */
  ResourceDetails setThresholds(
      Caller caller,
      ResourceKey aggregate,
      @Nullable Integer degraded,
      @Nullable Integer severelyDegraded,
      @Nullable Integer unsatisfactory);

  /** The priority is from -2 to 9. */
  ResourceDetails setPriority(Caller caller, ResourceKey real, int priority);
}
