package org.netfocal.rodm.internal.view;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A pattern in which one character stands for any run of characters.
 *
 * @param pieces the text around the wild characters
 */
public record Wildcard(List<String> pieces) {
  public static Wildcard of(String pattern, String wild) {
    return new Wildcard(List.of(pattern.split(Pattern.quote(wild), -1)));
  }

  /** The one name that matches, or null if there is a wild character. */
  @Nullable String exact() {
    return pieces.size() == 1 ? pieces.get(0) : null;
  }

  public boolean matches(String name) {
    String first = pieces.get(0);
    if (pieces.size() == 1 || !name.startsWith(first)) {
      return name.equals(exact());
    }
    int from = first.length();
    for (String piece : pieces.subList(1, pieces.size() - 1)) {
      int found = name.indexOf(piece, from);
      if (found < 0) {
        return false;
      }
      from = found + piece.length();
    }
    String last = pieces.get(pieces.size() - 1);
    return name.length() - from >= last.length() && name.endsWith(last);
  }
}
