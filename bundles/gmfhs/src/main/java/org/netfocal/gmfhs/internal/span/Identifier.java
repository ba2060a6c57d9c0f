package org.netfocal.gmfhs.internal.span;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A name or pattern of a SPANDEF statement, where {@code *} is any run of characters and {@code ?}
 * is any one.
 *
 * @param exclusions patterns for the names that it leaves out
 */
record Identifier(String pattern, List<String> exclusions) {
  /** The characters that end a name that is not in quotes, beside blanks. */
  static final String MARKS = "=,;()<>'";

  Identifier {
    exclusions = List.copyOf(exclusions);
  }

  boolean isPlainName() {
    return exclusions.isEmpty() && pattern.indexOf('*') < 0 && pattern.indexOf('?') < 0;
  }

  boolean includes(String name) {
    return matches(pattern, name) && exclusions.stream().noneMatch(each -> matches(each, name));
  }

  /** Only the latest star is ever tried again, so no pattern takes exponential time. */
  private static boolean matches(String pattern, String name) {
    int at = 0;
    int in = 0;
    int afterStar = -1;
    int starEnd = 0;
    while (in < name.length()) {
      boolean more = at < pattern.length();
      if (more && pattern.charAt(at) == '*') {
        afterStar = ++at;
        starEnd = in;
      } else if (more && pattern.charAt(at) == '?') {
        at++;
        in = name.offsetByCodePoints(in, 1);
      } else if (more && pattern.charAt(at) == name.charAt(in)) {
        at++;
        in++;
      } else if (afterStar >= 0) {
        at = afterStar;
        in = ++starEnd;
      } else {
        return false;
      }
    }
    return pattern.chars().skip(at).allMatch(c -> c == '*');
  }

  @Override
  public String toString() {
    String left = exclusions.stream().map(Identifier::written).collect(Collectors.joining(","));
    return written(pattern) + (exclusions.isEmpty() ? "" : "<" + left + ">");
  }

  private static String written(String text) {
    boolean plain = text.chars().noneMatch(c -> MARKS.indexOf(c) >= 0 || Character.isWhitespace(c));
    return plain ? text : "'" + text.replace("'", "''") + "'";
  }
}
