package org.netfocal.api.intake;

import java.util.List;
import org.netfocal.api.security.Caller;
import org.osgi.annotation.versioning.ProviderType;

/** The SNMPv3 users whose traps and informs are accepted. Every method needs the admin role. */
@ProviderType
public interface SnmpUsers {
  /** Adds or replaces a user, durably. It is in effect on return. */
  void put(Caller caller, SnmpUser user);

  /** Removes a user, and returns whether there was one. */
  boolean remove(Caller caller, String name);

  /** The users by name, without their passphrases. */
  List<SnmpUser> list(Caller caller);
}
