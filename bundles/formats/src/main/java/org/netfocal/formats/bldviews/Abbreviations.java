package org.netfocal.formats.bldviews;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.netfocal.api.InvalidInputException;

/** Finds the word that a user has shortened. */
final class Abbreviations {
  private Abbreviations() {}

  /**
   * The choice that begins with {@code given}, in any case. Of several, one that begins all the
   * others wins, so that DISP is DISPLAY and not DISPLAY_NAME.
   *
   * @param what names the choices in an error, such as {@code a statement}
   */
  static String expand(String given, Collection<String> choices, String what) {
    String start = given.toUpperCase(Locale.ROOT);
    List<String> found =
        choices.stream().filter(c -> !start.isEmpty() && c.startsWith(start)).sorted().toList();
    if (found.isEmpty()) {
      throw new InvalidInputException("'" + shortened(given) + "' is not " + what);
    }
    if (!found.stream().allMatch(choice -> choice.startsWith(found.get(0)))) {
      throw new InvalidInputException(given + " could be any of " + String.join(", ", found));
    }
    return found.get(0);
  }

  static String oneOf(String given, List<String> choices) {
    return expand(given, choices, "one of " + String.join(", ", choices));
  }

  private static String shortened(String text) {
    return text.length() <= 60 ? text : text.substring(0, 60) + "...";
  }
}
