package org.netfocal.formats.bldviews;

import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;

/**
 * One {@code word} or {@code word=value} of a statement.
 *
 * @param value without its quotes or parentheses; null if there is no equals sign
 * @param doubled whether there are two equals signs
 */
record Operand(String word, @Nullable String value, boolean doubled, int end) {
  /** Reads from {@code start} up to the next comma that is outside quotes and parentheses. */
  static Operand read(String text, int start) {
    int at = start;
    while (at < text.length() && text.charAt(at) != '=' && text.charAt(at) != ',') {
      at++;
    }
    String word = text.substring(start, at).strip();
    if (!text.startsWith("=", at)) {
      return new Operand(word, null, false, at);
    }
    boolean doubled = text.startsWith("==", at);
    at = skipBlanks(text, at + (doubled ? 2 : 1));
    char first = at < text.length() ? text.charAt(at) : ',';
    StringBuilder value = new StringBuilder();
    int end =
        switch (first) {
          case '\'', '"' -> enclosed(text, at + 1, first, value);
          case '(' -> enclosed(text, at + 1, ')', value);
          default -> bare(text, at, value);
        };
    if (end < text.length() && text.charAt(end) != ',') {
      throw new InvalidInputException("expected a comma after the value of " + word);
    }
    return new Operand(word, value.toString(), doubled, end);
  }

  private static int bare(String text, int start, StringBuilder value) {
    if (start < text.length() && "\u2018\u2019\u201C\u201D".indexOf(text.charAt(start)) >= 0) {
      throw new InvalidInputException("expected a plain quote, but found " + text.charAt(start));
    }
    int comma = text.indexOf(',', start);
    int end = comma < 0 ? text.length() : comma;
    value.append(text.substring(start, end).strip());
    return end;
  }

  /** Two quotes in a row stand for one. */
  private static int enclosed(String text, int start, char closer, StringBuilder value) {
    int at = start;
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == closer) {
        if (closer == ')' || at == text.length() || text.charAt(at) != closer) {
          return skipBlanks(text, at);
        }
        at++;
      }
      value.append(c);
    }
    throw new InvalidInputException("the closing " + closer + " is missing");
  }

  private static int skipBlanks(String text, int start) {
    int at = start;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
