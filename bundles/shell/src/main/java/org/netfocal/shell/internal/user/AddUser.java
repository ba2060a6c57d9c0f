package org.netfocal.shell.internal.user;

import java.io.IOException;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.security.Role;
import org.netfocal.api.security.Users;
import org.netfocal.shell.internal.action.PasswordPrompt;
import org.netfocal.shell.internal.action.ShellAction;

@Service
@Command(scope = "user", name = "add", description = "Adds a user")
public final class AddUser extends ShellAction {
  @Argument(index = 0, name = "name", required = true, description = "The new user's name")
  private String name = "";

  @Argument(index = 1, name = "role", required = true, description = "viewer, operator or admin")
  @Completion(RoleNames.class)
  private String role = "";

  @Argument(
      index = 2,
      name = "password",
      censor = true,
      description = "At least 8 characters; asked for if not given")
  private @Nullable String password;

  @Override
  protected int run() throws IOException {
    Role parsed = Role.parse(role);
    service(Users.class, "security")
        .add(caller(), name, parsed, password == null ? PasswordPrompt.ask(session) : password);
    print("User " + name + " added as " + parsed.label());
    return 0;
  }
}
