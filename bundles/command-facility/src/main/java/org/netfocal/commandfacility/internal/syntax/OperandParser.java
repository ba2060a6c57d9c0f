package org.netfocal.commandfacility.internal.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.command.Operands;

/**
 * Splits operands at blanks and commas. A value that starts with a quote runs to the closing one,
 * and a doubled quote stands for itself. Parentheses keep a list together. Errors give a column and
 * never the text, which may hold a password.
 */
public final class OperandParser {
  private static final Pattern KEYWORD = Pattern.compile("([A-Za-z@#$][A-Za-z0-9@#$_]*+)=");

  private final String text;
  private int at;

  private OperandParser(String text) {
    this.text = text;
  }

  public static Operands parse(String text) {
    return new OperandParser(text).operands();
  }

  private Operands operands() {
    List<String> positional = new ArrayList<>();
    Map<String, String> keywords = new LinkedHashMap<>();
    Matcher keyword = KEYWORD.matcher(text);
    while (at < text.length()) {
      int start = at;
      if (atSeparator()) {
        at++;
      } else if (keyword.region(at, text.length()).lookingAt()) {
        at = keyword.end();
        if (keywords.put(keyword.group(1).toUpperCase(Locale.ROOT), value()) != null) {
          throw error("the keyword", start, "is given twice");
        }
      } else {
        positional.add(value());
      }
    }
    return new Operands(positional, keywords);
  }

  private String value() {
    int start = at;
    if (atQuote()) {
      String value = quoted();
      if (at < text.length() && !atSeparator()) {
        throw error("the quoted value", start, "must be followed by a blank or a comma");
      }
      return value;
    }
    int depth = 0;
    int opened = 0;
    while (at < text.length() && (depth > 0 || !atSeparator())) {
      if (depth > 0 && atQuote() && "(, =".indexOf(text.charAt(at - 1)) >= 0) {
        quoted();
        continue;
      }
      if (text.charAt(at) == '(' && depth++ == 0) {
        opened = at;
      } else if (text.charAt(at) == ')' && depth > 0) {
        depth--;
      }
      at++;
    }
    if (depth > 0) {
      throw error("the parenthesis", opened, "is not closed");
    }
    return text.substring(start, at);
  }

  private String quoted() {
    int start = at;
    char quote = text.charAt(at++);
    StringBuilder value = new StringBuilder();
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == quote) {
        if (at == text.length() || text.charAt(at) != quote) {
          return value.toString();
        }
        at++;
      }
      value.append(c);
    }
    throw error("the quote", start, "is not closed");
  }

  private boolean atSeparator() {
    return text.charAt(at) == ',' || Character.isWhitespace(text.charAt(at));
  }

  private boolean atQuote() {
    return at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) == '"');
  }

  private static InvalidInputException error(String what, int index, String cause) {
    return new InvalidInputException(
        what + " at column " + (index + 1) + " of the operands " + cause);
  }
}
