package org.netfocal.api.status;

import org.netfocal.api.Page;
import org.netfocal.api.security.Caller;
import org.osgi.annotation.versioning.ProviderType;

/** Answers why, and what if. Both need the viewer role, and change nothing. */
@ProviderType
public interface StatusAnalysis {
  /** A resource as it is, and the status that it would get. */
  record Change(Resource resource, int newStatus) {}

  /** {@code limit} bounds the children and the causes. */
  Explanation explain(Caller caller, ResourceKey resource, int limit);

  /**
   * The aggregates whose status would change, lowest first, if a real resource became
   * unsatisfactory, or all those below an aggregate did.
   */
  Page<Change> impact(Caller caller, ResourceKey resource, int limit);
}
