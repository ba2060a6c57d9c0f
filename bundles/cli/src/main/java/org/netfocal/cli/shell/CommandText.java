package org.netfocal.cli.shell;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes one line for the shell from the words of a command line. */
final class CommandText {
  private static final Pattern PLAIN = Pattern.compile("[\\w@%+=:,./-]+");

  private CommandText() {}

  /**
   * One word is taken to be the line itself. Of several, each stays one word, whatever it holds.
   */
  static String of(List<String> words) {
    return words.size() == 1
        ? words.get(0)
        : words.stream().map(CommandText::quoted).collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    return PLAIN.matcher(word).matches() && !word.equals("=")
        ? word
        : "'" + word.replace("'", "'\"'\"'") + "'";
  }
}
