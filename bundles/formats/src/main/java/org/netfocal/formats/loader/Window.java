package org.netfocal.formats.loader;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;

/** The characters around the place being read: a little ahead, and enough behind to quote. */
final class Window {
  static final int END = -1;

  private static final int KEPT_BEHIND = 8 * 1024;

  private final Reader source;
  private final char[] buffer = new char[4 * KEPT_BEHIND];
  private long discarded;
  private int next;
  private int filled;
  private boolean exhausted;
  private long line = 1;
  private long column = 1;

  Window(Reader source) {
    this.source = source;
  }

  /** The character a short way ahead, or {@link #END}. */
  int peek(int ahead) {
    return next + ahead < filled || fill(ahead) ? buffer[next + ahead] : END;
  }

  /** Steps over a character that {@link #peek} has shown. */
  void skip() {
    char c = buffer[next++];
    if (c == '\n') {
      line++;
      column = 1;
    } else if (!Character.isLowSurrogate(c)) {
      column++;
    }
  }

  /** Steps over characters that have been shown and take a column each, and returns them. */
  String take(int count) {
    String text = new String(buffer, next, count);
    next += count;
    column += count;
    return text;
  }

  /** How many characters in a row, from some way ahead, are at hand and in a set of ASCII. */
  int span(int ahead, boolean[] set) {
    int from = next + ahead;
    int at = from;
    while (at < filled && buffer[at] < set.length && set[buffer[at]]) {
      at++;
    }
    return at - from;
  }

  long line() {
    return line;
  }

  long column() {
    return column;
  }

  long offset() {
    return discarded + next;
  }

  /** Text that has been read, or nothing if its start is too far behind. */
  String behind(long from, long to) {
    return from < discarded || to <= from
        ? ""
        : new String(buffer, (int) (from - discarded), (int) (to - from));
  }

  private boolean fill(int ahead) {
    while (next + ahead >= filled && !exhausted) {
      if (filled == buffer.length) {
        int dropped = next - KEPT_BEHIND;
        System.arraycopy(buffer, dropped, buffer, 0, filled - dropped);
        discarded += dropped;
        next -= dropped;
        filled -= dropped;
      }
      try {
        int count = source.read(buffer, filled, buffer.length - filled);
        exhausted = count < 0;
        filled += Math.max(count, 0);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return next + ahead < filled;
  }
}
