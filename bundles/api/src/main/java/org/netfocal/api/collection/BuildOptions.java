package org.netfocal.api.collection;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;

/**
 * The options of BLDVIEWS.
 *
 * @param test whether only the syntax is checked
 * @param echo whether the listing shows each statement
 * @param quiet whether the listing leaves out all but errors
 */
public record BuildOptions(boolean test, boolean echo, boolean quiet, Columns columns) {
  /** What becomes of columns 73 to 80. */
  public enum Columns {
    /** They are read only where the statement plainly runs on into them. */
    AUTO,
    /** They are ignored, as in a data set, and a longer line is an error. */
    CARD,
    /** They are read, as from a pipe. */
    ALL
  }

  public static final BuildOptions DEFAULTS = new BuildOptions(false, false, false, Columns.AUTO);

  public static final List<String> KEYWORDS =
      List.of("TEST", "ECHO", "QUIET", "COLUMNS", "OPTIMIZE", "RODM");

  /**
   * Reads the options as users write them. OPTIMIZE and RODM are accepted and change nothing.
   *
   * @param values gives the value for each of {@link #KEYWORDS}, or null
   */
  public static BuildOptions of(Function<String, @Nullable String> values) {
    choice(values, "OPTIMIZE", "CPU", "STORAGE");
    return new BuildOptions(
        choice(values, "TEST", "NO", "YES").equals("YES"),
        choice(values, "ECHO", "NO", "YES").equals("YES"),
        choice(values, "QUIET", "NO", "YES").equals("YES"),
        Columns.valueOf(choice(values, "COLUMNS", "AUTO", "CARD", "ALL")));
  }

  /** The first choice is the default. */
  private static String choice(
      Function<String, @Nullable String> values, String keyword, String... choices) {
    String given = values.apply(keyword);
    String start = given == null ? "" : given.toUpperCase(Locale.ROOT);
    String wanted = Map.of("TRUE", "YES", "FALSE", "NO").getOrDefault(start, start);
    return Arrays.stream(choices)
        .filter(choice -> choice.startsWith(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    keyword + "=" + given + " is not one of " + String.join(", ", choices)));
  }
}
