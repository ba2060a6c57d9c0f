package org.netfocal.soap.internal.envelope;

import java.util.regex.Pattern;

/** What a request envelope asks for, with the blanks around each value removed. */
public record CommandRequest(String operator, String password, String command) {
  private static final Pattern AS_IS = Pattern.compile("(?i)netvasis\\s");

  /** The command as NetView runs it: in capitals, unless it begins with NETVASIS. */
  public String commandLine() {
    if (AS_IS.matcher(command).lookingAt()) {
      return command;
    }
    // Letter by letter, as String.toUpperCase would turn some letters into two.
    int[] capitals = command.codePoints().map(Character::toUpperCase).toArray();
    return new String(capitals, 0, capitals.length);
  }

  /** Leaves out the password, and the command, which may hold one. */
  @Override
  public String toString() {
    return "a command from " + operator;
  }
}
