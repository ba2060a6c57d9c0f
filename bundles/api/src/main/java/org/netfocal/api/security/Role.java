package org.netfocal.api.security;

import java.util.Locale;
import org.netfocal.api.InvalidInputException;

/** What a user may do. Each role includes those before it. */
public enum Role {
  /** Reads, and changes nothing. */
  VIEWER(1),
  /** Acts on the network and its model. */
  OPERATOR(2),
  /** Manages users, settings and the appliance itself. */
  ADMIN(3);

  private final int rank;

  Role(int rank) {
    this.rank = rank;
  }

  public boolean includes(Role other) {
    return rank >= other.rank;
  }

  /** The name as users write it, in lower case. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Reads a role's name in any case. */
  public static Role parse(String text) {
    for (Role role : values()) {
      if (role.name().equalsIgnoreCase(text)) {
        return role;
      }
    }
    throw new InvalidInputException(text + " is not a role; give viewer, operator or admin");
  }
}
