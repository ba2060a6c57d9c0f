package org.netfocal.api.security;

import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** Turns credentials into a caller, for every door. */
@ProviderType
public interface Logins {
  /**
   * Where a request comes from.
   *
   * @param door such as {@code rest}, {@code soap} or {@code ssh}
   * @param address the client's IP address, by which failures are slowed
   */
  record Client(String door, String address) {}

  /**
   * Checks a password. Names match in any case, as NetView's operator ids do.
   *
   * @throws LoginFailedException if it is wrong, or the client is being slowed
   */
  Caller withPassword(String name, String password, Client client);

  /**
   * Checks the value of an HTTP {@code Authorization} header.
   *
   * @throws LoginFailedException if it is missing, malformed or wrong
   */
  Caller withAuthorization(@Nullable String header, Client client);

  /** Starts a session for a caller who has logged in, and returns its secret token. */
  String openSession(Caller caller);

  /**
   * The user of a session, with the role they have now.
   *
   * @throws LoginFailedException if the session is unknown, has expired or has lost its user
   */
  Caller withSession(String token, Client client);

  /** Ends a session, if it exists. */
  void closeSession(String token);
}
