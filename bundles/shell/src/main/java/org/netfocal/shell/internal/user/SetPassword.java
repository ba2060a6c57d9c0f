package org.netfocal.shell.internal.user;

import java.io.IOException;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.security.Users;
import org.netfocal.shell.internal.action.PasswordPrompt;
import org.netfocal.shell.internal.action.ShellAction;

@Service
@Command(
    scope = "user",
    name = "password",
    description = "Changes a user's password, and ends their sessions")
public final class SetPassword extends ShellAction {
  @Argument(index = 0, name = "name", required = true, description = "The user")
  @Completion(UserNames.class)
  private String name = "";

  @Argument(
      index = 1,
      name = "password",
      censor = true,
      description = "At least 8 characters; asked for if not given")
  private @Nullable String password;

  @Override
  protected int run() throws IOException {
    service(Users.class, "security")
        .setPassword(caller(), name, password == null ? PasswordPrompt.ask(session) : password);
    print("Password of " + name + " changed");
    return 0;
  }
}
