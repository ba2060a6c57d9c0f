package org.netfocal.shell.internal.user;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.security.Users;
import org.netfocal.formats.display.TextTable;
import org.netfocal.shell.internal.action.ShellAction;

@Service
@Command(scope = "user", name = "list", description = "Lists the users and their roles")
public final class ListUsers extends ShellAction {
  @Override
  protected int run() {
    TextTable table = new TextTable("USER", "ROLE");
    service(Users.class, "security")
        .list(caller())
        .forEach(user -> table.row(user.name(), user.role().label()));
    print(table.lines());
    return 0;
  }
}
