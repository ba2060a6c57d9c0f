package org.netfocal.shell.internal.user;

import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.security.Role;
import org.netfocal.api.security.Users;
import org.netfocal.shell.internal.action.ShellAction;

@Service
@Command(scope = "user", name = "role", description = "Changes a user's role")
public final class SetRole extends ShellAction {
  @Argument(index = 0, name = "name", required = true, description = "The user")
  @Completion(UserNames.class)
  private String name = "";

  @Argument(index = 1, name = "role", required = true, description = "viewer, operator or admin")
  @Completion(RoleNames.class)
  private String role = "";

  @Override
  protected int run() {
    Role parsed = Role.parse(role);
    service(Users.class, "security").setRole(caller(), name, parsed);
    print("User " + name + " is now " + parsed.label());
    return 0;
  }
}
