package org.netfocal.shell.internal.user;

import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.security.Users;
import org.netfocal.shell.internal.action.ShellAction;

@Service
@Command(scope = "user", name = "remove", description = "Removes a user, and ends their sessions")
public final class RemoveUser extends ShellAction {
  @Argument(name = "name", required = true, description = "The user")
  @Completion(UserNames.class)
  private String name = "";

  @Override
  protected int run() {
    service(Users.class, "security").remove(caller(), name);
    print("User " + name + " removed");
    return 0;
  }
}
