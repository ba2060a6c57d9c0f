package org.netfocal.cli.shell;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes one line for the shell from the words of a command line. */
final class CommandText {
  private static final Pattern SPECIAL = Pattern.compile("[\\s\\p{Punct}&&[^_@+=:,./-]]");

  private CommandText() {}

  /**
   * One word is taken to be the line itself. Of several, each stays one word, whatever it holds.
   */
  static String of(List<String> words) {
    return words.size() == 1
        ? words.get(0)
        : words.stream().map(CommandText::quoted).collect(Collectors.joining(" "));
  }

  /** By backslashes, as Karaf's shell cannot mix the two kinds of quote in one word. */
  private static String quoted(String word) {
    if (word.isEmpty() || word.equals("=")) {
      return "'" + word + "'";
    }
    return SPECIAL.matcher(word).replaceAll("\\\\$0");
  }
}
