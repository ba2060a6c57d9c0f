package org.netfocal.jmx.internal.beans;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.command.CommandFacility;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.CommandResult;

/** Translates JMX to {@link CommandFacility}. */
public final class CommandsBean implements CommandsMXBean {
  private final Supplier<CommandFacility> commands;

  public CommandsBean(Supplier<CommandFacility> commands) {
    this.commands = commands;
  }

  @Override
  public List<String> getCommands() {
    return CurrentCaller.ask(caller -> commands.get().commands(caller)).stream()
        .map(CommandHelp::name)
        .toList();
  }

  @Override
  public Result run(@Nullable String command) {
    if (command == null || command.isBlank()) {
      throw new IllegalArgumentException("the command is empty; give one, such as HELP");
    }
    CommandResult result = CurrentCaller.ask(caller -> commands.get().run(caller, command));
    if (result.outcome() == CommandResult.Outcome.NOT_AUTHORIZED) {
      throw new SecurityException(String.join("\n", result.lines()));
    }
    return new Result(
        result.outcome().name().toLowerCase(Locale.ROOT), result.returnCode(), result.lines());
  }
}
