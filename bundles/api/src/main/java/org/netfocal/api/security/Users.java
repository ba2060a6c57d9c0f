package org.netfocal.api.security;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The users of the appliance. Managing them needs the admin role. */
@ProviderType
public interface Users {
  /** A user, without the password. */
  record User(String name, Role role) {}

  List<User> list(Caller caller);

  void add(Caller caller, String name, Role role, String password);

  /** Changes a role. The last admin stays one. */
  void setRole(Caller caller, String name, Role role);

  /** Changes a password, which ends the user's sessions. */
  void setPassword(Caller caller, String name, String password);

  /** Removes a user, unless it is the last admin. */
  void remove(Caller caller, String name);
}
