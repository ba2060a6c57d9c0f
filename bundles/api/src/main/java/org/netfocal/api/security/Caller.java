package org.netfocal.api.security;

/**
 * On whose behalf a service is called. Doors get one from {@link Logins}.
 *
 * @param origin the door and the client's address, such as {@code rest 127.0.0.1}, for the audit
 *     trail
 */
public record Caller(String name, Role role, String origin) {
  private static final String INTERNAL = "internal";

  /** A component that acts by itself, as on an event. The journal is the record of such acts. */
  public static Caller component(String name) {
    return new Caller(name, Role.ADMIN, INTERNAL);
  }

  public boolean isComponent() {
    return origin.equals(INTERNAL);
  }
}
