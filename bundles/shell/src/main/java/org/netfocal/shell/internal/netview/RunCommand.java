package org.netfocal.shell.internal.netview;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.command.CommandFacility;
import org.netfocal.api.command.CommandResult;
import org.netfocal.shell.internal.action.ShellAction;

@Service
@Command(
    scope = "netfocal",
    name = "command",
    description = "Runs a NetView command; HELP lists them")
public final class RunCommand extends ShellAction {
  private static final Pattern OPERAND =
      Pattern.compile("([A-Za-z@#$][\\w@#$]*=)?(.*)", Pattern.DOTALL);

  @Argument(
      index = 0,
      name = "verb",
      required = true,
      description = "The verb, or the whole command in quotes, which is passed on unchanged")
  @Completion(Verbs.class)
  private String verb = "";

  @Argument(index = 1, name = "operands", multiValued = true, description = "The operands")
  private @Nullable List<String> operands;

  @Override
  protected int run() {
    CommandResult result =
        service(CommandFacility.class, "command-facility")
            .run(caller(), line(verb, operands == null ? List.of() : operands));
    print(result.lines());
    return result.returnCode();
  }

  static String line(String verb, List<String> operands) {
    return Stream.concat(Stream.of(verb), operands.stream().map(RunCommand::requoted))
        .collect(Collectors.joining(" "));
  }

  /** The shell has taken away the quotes that kept a value with blanks together. */
  private static String requoted(String word) {
    Matcher parts = OPERAND.matcher(word);
    if (!parts.matches() || !word.contains(" ") || parts.group(2).matches("'.*'|\".*\"|\\(.*\\)")) {
      return word;
    }
    return Objects.toString(parts.group(1), "") + "'" + parts.group(2).replace("'", "''") + "'";
  }
}
