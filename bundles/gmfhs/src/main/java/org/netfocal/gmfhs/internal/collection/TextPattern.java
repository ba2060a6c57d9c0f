package org.netfocal.gmfhs.internal.collection;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.function.Predicate;
import org.netfocal.api.InvalidInputException;

/** A value of a specification as a test of text: a DOS wildcard or a regular expression. */
final class TextPattern {
  static final int LONGEST = 1000;

  private TextPattern() {}

  static Predicate<String> compile(String value, boolean ignoreCase) {
    Predicate<String> test =
        value.startsWith("\\")
            ? expression(value.substring(1), ignoreCase)
            : wildcard(ignoreCase ? fold(literal(value)) : literal(value));
    return ignoreCase ? text -> test.test(fold(text)) : test;
  }

  /** The value without the plus sign that shields a first backslash or plus sign. */
  static String literal(String value) {
    return value.startsWith("+\\") || value.startsWith("++") ? value.substring(1) : value;
  }

  /** One character for one, unlike {@link String#toUpperCase}, so that counts stay true. */
  private static String fold(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    text.codePoints().map(Character::toUpperCase).forEach(folded::appendCodePoint);
    return folded.toString();
  }

  private static Predicate<String> wildcard(String pattern) {
    if (pattern.indexOf('*') < 0 && pattern.indexOf('?') < 0) {
      return pattern::equals;
    }
    requireShort(pattern);
    StringBuilder expression = new StringBuilder();
    pattern
        .codePoints()
        .forEach(c -> expression.append(c == '*' ? ".*" : c == '?' ? "." : Dialect.quote(c)));
    Pattern compiled = Pattern.compile(expression.toString(), Pattern.DOTALL);
    return compiled::matches;
  }

  private static Predicate<String> expression(String pattern, boolean ignoreCase) {
    requireShort(pattern);
    try {
      Pattern compiled = Pattern.compile(Dialect.toRe2(pattern, ignoreCase));
      return text -> compiled.matcher(text).find();
    } catch (PatternSyntaxException | InvalidInputException e) {
      String cause = e instanceof PatternSyntaxException s ? s.getDescription() : e.getMessage();
      throw new InvalidInputException("the regular expression " + pattern + " is wrong: " + cause);
    }
  }

  private static void requireShort(String pattern) {
    if (pattern.length() > LONGEST) {
      throw new InvalidInputException(
          "a pattern is longer than the limit of " + LONGEST + " characters");
    }
  }
}
