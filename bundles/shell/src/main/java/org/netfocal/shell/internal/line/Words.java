package org.netfocal.shell.internal.line;

import java.util.ArrayList;
import java.util.List;
import org.netfocal.api.InvalidInputException;

/**
 * Splits a line into words as Karaf's shell does, but evaluates nothing. Single quotes keep all
 * they hold; elsewhere a backslash keeps the next character.
 */
public final class Words {
  /**
   * One word.
   *
   * @param operator whether it is a character that Karaf's shell would act on, and not text
   */
  public record Word(String text, boolean operator) {}

  private static final String OPERATORS = ";|&<>(){}\n";

  private Words() {}

  public static List<Word> split(String line) {
    List<Word> words = new ArrayList<>();
    int at = 0;
    while (at < line.length()) {
      char c = line.charAt(at);
      if (OPERATORS.indexOf(c) >= 0) {
        words.add(new Word(String.valueOf(c), true));
        at++;
      } else if (Character.isWhitespace(c)) {
        at++;
      } else {
        StringBuilder text = new StringBuilder();
        at = word(line, at, text);
        words.add(new Word(text.toString(), false));
      }
    }
    return words;
  }

  private static int word(String line, int start, StringBuilder text) {
    char quote = 0;
    int opened = 0;
    int at = start;
    for (; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c == '\\' && escapes(line, at, quote)) {
        text.append(line.charAt(++at));
      } else if (quote != 0 && c == quote) {
        quote = 0;
      } else if (quote == 0 && (c == '\'' || c == '"')) {
        quote = c;
        opened = at;
      } else if (quote == 0 && (Character.isWhitespace(c) || OPERATORS.indexOf(c) >= 0)) {
        break;
      } else {
        text.append(c);
      }
    }
    if (quote != 0) {
      throw new InvalidInputException("the quote at column " + (opened + 1) + " is not closed");
    }
    return at;
  }

  private static boolean escapes(String line, int at, char quote) {
    return at + 1 < line.length()
        && (quote == 0 || (quote == '"' && "\"\\$".indexOf(line.charAt(at + 1)) >= 0));
  }
}
