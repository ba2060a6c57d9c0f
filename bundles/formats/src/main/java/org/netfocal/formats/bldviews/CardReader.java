package org.netfocal.formats.bldviews;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.collection.BuildOptions.Columns;
import org.netfocal.formats.text.TextReader;

/** Reads a file of control statements: drops comments and columns 73 to 80, and joins lines. */
public final class CardReader {
  /** In characters, for a line and for a statement. */
  public static final int LONGEST = 100_000;

  private static final int LAST_DATA_COLUMN = 72;
  private static final int CARD_WIDTH = 80;
  private static final Pattern SEQUENCE_NUMBER = Pattern.compile("[A-Z@#$]{0,4}\\d{4,8}");

  /** EBCDIC code pages disagree on where the vertical bar is. */
  private static final List<String> SPLICES = List.of("||,", "!!,", "]],", "\u00A6\u00A6,");

  private final TextReader lines;
  private final Columns columns;

  /** Fails if the file is not text. The caller closes it. */
  public CardReader(String name, InputStream file, Columns columns) throws IOException {
    this.lines = new TextReader(name, file, LONGEST);
    this.columns = columns;
  }

  /**
   * The next statement, or null after the last.
   *
   * @throws InvalidInputException if the rest of the file cannot be read
   */
  public @Nullable Card next() throws IOException {
    StringBuilder text = new StringBuilder();
    NavigableMap<Integer, Long> lineAt = new TreeMap<>();
    String damage = null;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      String whole = line.replace('\u00A0', ' ').stripTrailing();
      String part = data(whole).strip();
      if (part.isEmpty() || whole.startsWith("*") || (lineAt.isEmpty() && part.startsWith("*"))) {
        continue;
      }
      if (columns == Columns.CARD && whole.length() > CARD_WIDTH) {
        damage = "line " + lines.lineNumber() + " is longer than 80 characters";
      }
      if (text.length() + part.length() > LONGEST) {
        damage = "the statement is longer than the limit of " + LONGEST + " characters";
      } else {
        lineAt.put(text.length(), lines.lineNumber());
        text.append(part, 0, part.length() - spliceLength(part));
      }
      if (!part.endsWith(",")) {
        return new Card(text.toString(), lineAt, damage);
      }
    }
    return lineAt.isEmpty()
        ? null
        : new Card(text.toString(), lineAt, "the file ends after a comma, inside this statement");
  }

  private int spliceLength(String part) {
    return (lines.encoding().isEbcdic() ? SPLICES : SPLICES.subList(0, 1))
        .stream().filter(part::endsWith).mapToInt(String::length).findFirst().orElse(0);
  }

  private String data(String line) {
    boolean cut =
        line.length() > LAST_DATA_COLUMN
            && switch (columns) {
              case CARD -> true;
              case ALL -> false;
              case AUTO -> line.length() <= CARD_WIDTH && !runsOn(line);
            };
    return cut ? line.substring(0, LAST_DATA_COLUMN) : line;
  }

  /** Whether columns 73 to 80 plainly belong to the statement, as in a file typed freely. */
  private static boolean runsOn(String line) {
    String tail = line.substring(LAST_DATA_COLUMN);
    if (line.length() == CARD_WIDTH && SEQUENCE_NUMBER.matcher(tail).matches()) {
      return false;
    }
    boolean apart = line.charAt(LAST_DATA_COLUMN - 1) == ' ';
    boolean nearText = !line.substring(LAST_DATA_COLUMN - 2, LAST_DATA_COLUMN).isBlank();
    return !apart || nearText || tail.contains("=");
  }
}
