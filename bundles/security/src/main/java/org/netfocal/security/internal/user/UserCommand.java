package org.netfocal.security.internal.user;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.api.security.Users;
import org.netfocal.formats.display.TextTable;

/** The USER command. Its errors repeat no operand that could be part of a password. */
public final class UserCommand implements Command {
  private static final String ADD = "USER ADD name ROLE=viewer|operator|admin PASSWORD=password";
  private static final String ROLE = "USER ROLE name ROLE=viewer|operator|admin";
  private static final String PASSWORD = "USER PASSWORD name PASSWORD=password";
  private static final String REMOVE = "USER REMOVE name";

  private final Users users;

  public UserCommand(Users users) {
    this.users = users;
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "USER",
        Role.ADMIN,
        "Lists, adds, changes and removes users",
        List.of(
            "USER [LIST]",
            ADD,
            ROLE,
            PASSWORD,
            REMOVE,
            "A password has at least 8 characters. Quote one that holds a blank or a comma.",
            "Example: USER ADD ada ROLE=operator PASSWORD='correct horse'"));
  }

  @Override
  public int run(Invocation invocation) {
    Operands operands = invocation.operands();
    Caller caller = invocation.caller();
    String action = operands.positional().isEmpty() ? "LIST" : operands.positional().get(0);
    switch (action.toUpperCase(Locale.ROOT)) {
      case "LIST" -> {
        if (operands.positional().size() > 1 || !operands.keywords().isEmpty()) {
          throw new InvalidInputException("USER LIST takes no further operand");
        }
        TextTable table = new TextTable("USER", "ROLE");
        users.list(caller).forEach(user -> table.row(user.name(), user.role().label()));
        table.lines().forEach(invocation::say);
      }
      case "ADD" -> {
        String name = name(operands, ADD, "ROLE", "PASSWORD");
        Role role = Role.parse(operands.required("ROLE"));
        users.add(caller, name, role, operands.required("PASSWORD"));
        invocation.say("NFC201I User " + name + " added as " + role.label());
      }
      case "ROLE" -> {
        String name = name(operands, ROLE, "ROLE");
        Role role = Role.parse(operands.required("ROLE"));
        users.setRole(caller, name, role);
        invocation.say("NFC202I User " + name + " is now " + role.label());
      }
      case "PASSWORD" -> {
        String name = name(operands, PASSWORD, "PASSWORD");
        users.setPassword(caller, name, operands.required("PASSWORD"));
        invocation.say("NFC203I Password of " + name + " changed");
      }
      case "REMOVE" -> {
        String name = name(operands, REMOVE);
        users.remove(caller, name);
        invocation.say("NFC204I User " + name + " removed");
      }
      default ->
          throw new InvalidInputException("operand 1 must be LIST, ADD, ROLE, PASSWORD or REMOVE");
    }
    return 0;
  }

  private static String name(Operands operands, String syntax, String... keywords) {
    if (operands.positional().size() != 2
        || !operands.keywords().keySet().equals(Set.of(keywords))) {
      throw new InvalidInputException("the syntax is " + syntax);
    }
    return operands.positional().get(1);
  }
}
