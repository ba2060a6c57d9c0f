package org.netfocal.commandfacility.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.appliance.Component;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.command.CommandFacility;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.CommandResult;
import org.netfocal.api.command.CommandResult.Outcome;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.commandfacility.internal.syntax.CommandLine;

/** Finds a line's command, checks the caller's role and has it run. */
public final class Dispatcher implements CommandFacility, Component {
  /** What looks like a verb. Anything else may be a pasted secret, and is not repeated. */
  private static final Pattern VERB = Pattern.compile("[A-Z0-9@#$_]{1,32}");

  private final CommandTable table;
  private final Supplier<Authority> authority;
  private final Workers workers;
  private final Map<Outcome, LongAdder> counts = new EnumMap<>(Outcome.class);

  public Dispatcher(CommandTable table, Supplier<Authority> authority, Workers workers) {
    this.table = table;
    this.authority = authority;
    this.workers = workers;
    Arrays.stream(Outcome.values()).forEach(outcome -> counts.put(outcome, new LongAdder()));
  }

  @Override
  public CommandResult run(Caller caller, String commandLine) {
    CommandResult result = dispatch(caller, commandLine);
    requireNonNull(counts.get(result.outcome())).increment();
    return result;
  }

  @Override
  public List<CommandHelp> commands(Caller caller) {
    return table.allowedTo(caller.role());
  }

  @Override
  public String name() {
    return "command-facility";
  }

  @Override
  public List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    counts.forEach(
        (outcome, count) ->
            figures.add(
                Figure.counter("commands", "Command lines, by outcome", count.sum())
                    .with("outcome", outcome.name().toLowerCase(Locale.ROOT))));
    figures.add(Figure.gauge("running", "Commands that are running", workers.running()));
    figures.add(Figure.gauge("waiting", "Commands that wait for a thread", workers.waiting()));
    return figures;
  }

  private CommandResult dispatch(Caller caller, String commandLine) {
    try {
      CommandLine line = CommandLine.parse(commandLine);
      Optional<CommandTable.Definition> found = table.find(line.verb());
      if (found.isEmpty()) {
        String verb = VERB.matcher(line.verb()).matches() ? line.verb() : "The first word";
        return Notice.UNKNOWN.alone(
            verb + " is not a command, or its component is stopped; HELP lists the commands");
      }
      authority.get().require(caller, found.get().help().role(), "run " + line.verb());
      return workers.run(new Run(caller, line), found.get().command());
    } catch (NotAuthorizedException e) {
      return Notice.NOT_AUTHORIZED.alone(e.getMessage());
    } catch (InvalidInputException e) {
      return Notice.INVALID.alone(e.getMessage());
    }
  }
}
