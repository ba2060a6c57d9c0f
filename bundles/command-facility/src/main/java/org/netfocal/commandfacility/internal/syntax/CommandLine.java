package org.netfocal.commandfacility.internal.syntax;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.LimitExceededException;

/**
 * A command line, split into its verb and the rest.
 *
 * @param verb in capitals
 */
public record CommandLine(String verb, String operandText) {
  public static final int LONGEST = 32_000;

  private static final Pattern SHAPE =
      Pattern.compile(
          "(?:NETVASIS\\s++)?([^\\s,]*+)[\\s,]?\\s*+(.*)",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  /** Reads one line; blanks and line ends around it do not count. */
  public static CommandLine parse(String text) {
    if (text.length() > LONGEST) {
      throw new LimitExceededException(
          "the command has " + text.length() + " characters; the limit is " + LONGEST);
    }
    String line = text.strip();
    if (line.contains("\n") || line.contains("\r")) {
      throw new InvalidInputException("the command has more than one line; send one at a time");
    }
    Matcher parts = SHAPE.matcher(line);
    if (!parts.matches() || parts.group(1).isEmpty()) {
      throw new InvalidInputException("no command was given; HELP lists them");
    }
    return new CommandLine(parts.group(1).toUpperCase(Locale.ROOT), parts.group(2));
  }

  /** Leaves out the operands, which may hold a password. */
  @Override
  public String toString() {
    return verb;
  }
}
