package org.netfocal.gmfhs.internal.bldviews;

import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.command.CommandFacility;
import org.netfocal.api.command.CommandResult;
import org.netfocal.api.security.Caller;

/** Asks LISTVAR, so that a statement's {@code domain()} is what the operator sees there. */
public final class ListedVariables implements Function<Caller, Map<String, String>> {
  private static final Pattern LINE = Pattern.compile("CNM353I LISTVAR : (\\w+) += (.*)");

  private final Supplier<CommandFacility> commands;

  public ListedVariables(Supplier<CommandFacility> commands) {
    this.commands = commands;
  }

  @Override
  public Map<String, String> apply(Caller caller) {
    CommandResult result = commands.get().run(caller, "LISTVAR");
    if (result.returnCode() != 0) {
      throw new UnavailableException("LISTVAR failed: " + String.join(" ", result.lines()));
    }
    return result.lines().stream()
        .map(LINE::matcher)
        .filter(Matcher::matches)
        .collect(Collectors.toMap(line -> line.group(1), line -> line.group(2)));
  }
}
