package org.netfocal.commandfacility.internal.builtin;

import java.util.List;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.security.Role;
import org.netfocal.commandfacility.internal.run.CommandTable;
import org.netfocal.formats.display.TextTable;

/** The HELP command. */
public final class HelpCommand implements Command {
  private final CommandTable table;

  public HelpCommand(CommandTable table) {
    this.table = table;
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "HELP",
        Role.VIEWER,
        "Lists the commands that you may run, or explains one",
        List.of("HELP [command]", "Example: HELP LISTVAR"));
  }

  @Override
  public int run(Invocation invocation) {
    List<String> names = invocation.operands().allow(1).positional();
    if (names.isEmpty()) {
      TextTable list = new TextTable("COMMAND", "ROLE", "PURPOSE");
      table
          .allowedTo(invocation.caller().role())
          .forEach(help -> list.row(help.name(), help.role().label(), help.summary()));
      list.lines().forEach(invocation::say);
      invocation.say("HELP with the name of a command explains it.");
      return 0;
    }
    CommandHelp help =
        table
            .find(names.get(0))
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        names.get(0) + " is not a command; HELP alone lists them"))
            .help();
    invocation.say(help.name() + ": " + help.summary());
    help.details().forEach(line -> invocation.say("  " + line));
    invocation.say("It needs the " + help.role().label() + " role.");
    return 0;
  }
}
