package org.netfocal.testkit;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.api.security.Role;

/** Checks roles, and keeps the audited changes for the test to read. */
public final class TestAuthority implements Authority {
  public static final Caller VIEWER = new Caller("viewer1", Role.VIEWER, "test");
  public static final Caller OPERATOR = new Caller("oper1", Role.OPERATOR, "test");
  public static final Caller ADMIN = new Caller("admin", Role.ADMIN, "test");

  private final List<String> changes = new CopyOnWriteArrayList<>();

  @Override
  public void require(Caller caller, Role role, String action) {
    if (!caller.role().includes(role)) {
      throw new NotAuthorizedException(caller, role, action);
    }
  }

  @Override
  public void audit(Caller caller, String change) {
    if (!caller.isComponent()) {
      changes.add(caller.name() + " " + change);
    }
  }

  /** Each as the user's name, a blank and the change. */
  public List<String> changes() {
    return List.copyOf(changes);
  }
}
