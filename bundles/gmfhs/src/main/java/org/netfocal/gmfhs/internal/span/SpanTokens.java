package org.netfocal.gmfhs.internal.span;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.LimitExceededException;
import org.netfocal.formats.text.TextReader;

/** Cuts a span table into words and marks, and knows where each one was. */
final class SpanTokens {
  static final int MAX_LINES = 1_000_000;
  static final int MAX_NAME = 255;

  private static final int CARD = 80;
  private static final int CARD_TEXT = 72;

  /** What a token is. */
  enum Kind {
    WORD,
    MARK,
    END
  }

  record Token(Kind kind, String text, long line, int column) {
    boolean is(String mark) {
      return kind == Kind.MARK && text.equals(mark);
    }

    String shown() {
      return kind == Kind.END ? "the end of the file" : "\"" + text + "\"";
    }
  }

  private final TextReader reader;
  private String line = "";
  private int at;
  private @Nullable Token ahead;

  SpanTokens(TextReader reader) {
    this.reader = reader;
  }

  Token peek() throws IOException {
    if (ahead == null) {
      ahead = scan();
    }
    return ahead;
  }

  Token take() throws IOException {
    Token token = peek();
    ahead = null;
    return token;
  }

  /** Takes the next token if it is this mark. */
  boolean skip(String mark) throws IOException {
    boolean found = peek().is(mark);
    if (found) {
      ahead = null;
    }
    return found;
  }

  InvalidInputException error(Token token, String cause) {
    return new InvalidInputException(
        reader.name() + ", line " + token.line() + ", column " + token.column() + ": " + cause);
  }

  private Token scan() throws IOException {
    if (!findText()) {
      return new Token(Kind.END, "", Math.max(1, reader.lineNumber()), line.length() + 1);
    }
    int start = at;
    char first = line.charAt(at);
    if (first != '\'' && Identifier.MARKS.indexOf(first) >= 0) {
      return new Token(Kind.MARK, line.substring(start, ++at), reader.lineNumber(), start + 1);
    }
    String text = first == '\'' ? quoted() : plain();
    if (text.isEmpty() || text.length() > MAX_NAME) {
      throw reader.error(start + 1, "a name has 1 to " + MAX_NAME + " characters");
    }
    return new Token(Kind.WORD, text, reader.lineNumber(), start + 1);
  }

  private boolean findText() throws IOException {
    while (true) {
      while (at < line.length() && Character.isWhitespace(line.charAt(at))) {
        at++;
      }
      if (at < line.length()) {
        return true;
      }
      String next = reader.readLine();
      if (next == null) {
        return false;
      }
      if (reader.lineNumber() > MAX_LINES) {
        throw new LimitExceededException(reader.name() + " has more than " + MAX_LINES + " lines");
      }
      line = next.startsWith("*") ? "" : withoutSequenceNumber(next);
      at = 0;
    }
  }

  private static String withoutSequenceNumber(String card) {
    boolean numbered =
        card.length() == CARD && card.chars().skip(CARD_TEXT).allMatch(c -> c >= '0' && c <= '9');
    return numbered ? card.substring(0, CARD_TEXT) : card;
  }

  private String plain() {
    int start = at;
    while (at < line.length()
        && Identifier.MARKS.indexOf(line.charAt(at)) < 0
        && !Character.isWhitespace(line.charAt(at))) {
      at++;
    }
    return line.substring(start, at);
  }

  private String quoted() {
    int start = at;
    StringBuilder text = new StringBuilder();
    while (true) {
      int close = line.indexOf('\'', at + 1);
      if (close < 0) {
        throw reader.error(start + 1, "this quote is not closed on its line");
      }
      text.append(line, at + 1, close);
      at = close + 1;
      if (!line.startsWith("'", at)) {
        return text.toString();
      }
      text.append('\'');
    }
  }
}
