package org.netfocal.formats.loader;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a sequence number in columns 73 to 80.
 *
 * <p>Data may stand there too, and look the same. So a number is certain only when it follows on
 * from the number of the line before. Any other is merely likely: it is set aside, and {@link
 * Tokens} takes it back if the statement lacks a name or a number at that place.
 */
final class SequenceColumns {
  static final int FIRST = 73;
  static final int LAST = 80;

  private static final int WIDTH = LAST - FIRST + 1;
  private static final int MOST_PADDING = 256;

  /** Digits, either after a prefix such as a member's initials or after blanks. */
  private static final Pattern NUMBER = Pattern.compile("([A-Z@#$]*)[0-9]{2,}| +[0-9]+");

  private final Window window;
  private String previous = "";
  private long previousLine = -1;

  SequenceColumns(Window window) {
    this.window = window;
  }

  /** What columns 73 to 80 hold, if that looks like a sequence number and ends the line. */
  @Nullable String candidate() {
    int ahead = (int) (FIRST - window.column());
    char[] columns = new char[WIDTH];
    for (int i = 0; i < WIDTH; i++) {
      columns[i] = (char) window.peek(ahead + i);
    }
    if (columns[WIDTH - 1] < '0' || columns[WIDTH - 1] > '9' || !endsLine(ahead + WIDTH)) {
      return null;
    }
    String text = new String(columns);
    return NUMBER.matcher(text).matches() ? text : null;
  }

  /** Whether the line before had a number of the same form, and this one is not far above it. */
  boolean followsOn(String candidate) {
    int digits = firstDigit(candidate);
    if (previousLine != window.line() - 1 || !prefix(previous).equals(prefix(candidate))) {
      return false;
    }
    long before = Long.parseLong(previous.substring(firstDigit(previous)));
    long step = Long.parseLong(candidate.substring(digits)) - before;
    return step > 0 && step <= 10_000;
  }

  void remember(String candidate) {
    previous = candidate;
    previousLine = window.line();
  }

  private boolean endsLine(int from) {
    int at = from;
    while (at < from + MOST_PADDING && window.peek(at) == ' ') {
      at++;
    }
    return window.peek(at) == '\n' || window.peek(at) == Window.END;
  }

  private static String prefix(String number) {
    return number.substring(0, firstDigit(number)).strip();
  }

  private static int firstDigit(String number) {
    int at = 0;
    while (!Character.isDigit(number.charAt(at))) {
      at++;
    }
    return at;
  }
}
