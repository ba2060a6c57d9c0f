package org.netfocal.api.security;

import org.netfocal.api.Page;
import org.netfocal.api.journal.Entry;
import org.osgi.annotation.versioning.ProviderType;

/** Who changed what. */
@ProviderType
public interface AuditTrail {
  /** The newest records, newest first. Needs the admin role. */
  Page<Entry<AuditRecord>> latest(Caller caller, int limit);
}
