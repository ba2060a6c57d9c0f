package org.netfocal.formats.loader;

import java.util.HexFormat;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netfocal.formats.loader.Token.Kind;

/** Cuts a file into tokens, leaving out blanks, comments and sequence numbers. */
final class Lexer {
  static final char SHIFT_OUT = 0x0E;
  static final char SHIFT_IN = 0x0F;

  private static final int UNIT_DIGITS = 4;
  private static final int MOST_HEX_DIGITS = UNIT_DIGITS * Limits.STRING;

  // Most words and strings hold nothing but these, and are taken in one step.
  private static final boolean[] PLAIN_IN_WORD =
      ascii(c -> Character.isLetterOrDigit(c) || c == '_');
  private static final boolean[] PLAIN_IN_STRING = ascii(c -> c >= ' ' && c != '\'');

  private final Window window;
  private final SequenceColumns sequence;
  private final StringBuilder text = new StringBuilder();
  private long line;
  private long column;
  private long start;
  private @Nullable Token margin;
  private long endOfLastWord = -1;
  private long startOfFraction = -1;

  Lexer(Window window) {
    this.window = window;
    this.sequence = new SequenceColumns(window);
  }

  /** Whether the file begins with this text. */
  boolean startsWith(String heading) {
    return IntStream.range(0, heading.length()).allMatch(i -> window.peek(i) == heading.charAt(i));
  }

  Token next() {
    margin = null;
    int c = skipToToken();
    mark();
    return switch (c) {
      case Window.END -> token(Kind.END_OF_FILE, "");
      case '(' -> single(Kind.OPEN);
      case ')' -> single(Kind.CLOSE);
      case ',' -> single(Kind.COMMA);
      case ';' -> single(Kind.SEMICOLON);
      case '*' -> single(Kind.STAR);
      case '=' -> single(Kind.EQUALS);
      case '.' -> dot();
      case ':' -> defines();
      case '\'' -> quoted();
      case SHIFT_OUT -> shifted();
      default -> wordOrHex(c);
    };
  }

  private int skipToToken() {
    boolean inComment = false;
    while (true) {
      if (window.column() == SequenceColumns.FIRST && skipSequenceNumber(inComment)) {
        continue;
      }
      int c = window.peek(0);
      if (c == '-' && window.peek(1) == '-') {
        inComment = !inComment;
        window.skip();
      } else if (c == '\n') {
        inComment = false;
      } else if (c == Window.END || !(inComment || isBlank(c))) {
        return c;
      }
      window.skip();
    }
  }

  private boolean skipSequenceNumber(boolean inComment) {
    String candidate = sequence.candidate();
    if (candidate == null) {
      return false;
    }
    boolean certain = inComment || sequence.followsOn(candidate);
    if (!certain && window.offset() == startOfFraction) {
      return false;
    }
    sequence.remember(candidate);
    String word = candidate.stripLeading();
    window.take(candidate.length() - word.length());
    mark();
    window.take(word.length());
    if (!certain && margin == null) {
      margin = token(Kind.WORD, word);
    }
    return true;
  }

  private Token wordOrHex(int first) {
    if (window.peek(1) == '\'' && (first == 'X' || first == 'x' || first == 'U')) {
      window.skip();
      return first == 'U' ? codeUnits() : hex();
    }
    int length = window.span(0, PLAIN_IN_WORD);
    while (length <= Limits.WORD && continuesWord(length)) {
      length++;
    }
    if (length == 0) {
      window.skip();
      return malformed(unexpected((char) first));
    }
    if (length > Limits.WORD) {
      while (continuesWord(0)) {
        window.skip();
      }
      return malformed("a word is longer than the limit of " + Limits.WORD + " characters");
    }
    if (column < SequenceColumns.FIRST && column + length == SequenceColumns.LAST + 1) {
      String candidate = sequence.candidate();
      if (candidate != null && sequence.followsOn(candidate)) {
        length -= candidate.length();
      }
    }
    Token word = token(Kind.WORD, window.take(length));
    endOfLastWord = word.end();
    return word;
  }

  private boolean continuesWord(int ahead) {
    int c = window.peek(ahead);
    if (c == '-') {
      return window.peek(ahead + 1) != '-';
    }
    return c != Window.END
        && (Character.isLetterOrDigit(c)
            || c == '_'
            || c == '@'
            || c == '#'
            || c == '$'
            || c == '+');
  }

  private Token dot() {
    if (start == endOfLastWord) {
      startOfFraction = start + 1;
    }
    return single(Kind.DOT);
  }

  private Token defines() {
    if (window.peek(1) == ':' && window.peek(2) == '=') {
      return token(Kind.DEFINES, window.take(3));
    }
    window.skip();
    return malformed("expected '::=', but found only ':'");
  }

  private Token quoted() {
    window.skip();
    int plain = window.span(0, PLAIN_IN_STRING);
    if (plain <= Limits.WORD && window.peek(plain) == '\'' && window.peek(plain + 1) != '\'') {
      String whole = window.take(plain);
      window.skip();
      return token(Kind.STRING, whole);
    }
    text.setLength(0);
    boolean shifted = false;
    for (int c = window.peek(0); !endsLine(c); c = window.peek(0)) {
      window.skip();
      if (c == '\'' && !shifted) {
        if (window.peek(0) != '\'') {
          return string(Kind.STRING);
        }
        window.skip();
      } else if (c == SHIFT_OUT || c == SHIFT_IN) {
        shifted = c == SHIFT_OUT;
      }
      append(c, Limits.STRING);
    }
    return malformed(
        shifted
            ? "expected a shift-in, X'0F', on the line where the shift-out is"
            : "expected a closing quote on the line where this string begins");
  }

  private Token shifted() {
    text.setLength(0);
    for (int c = window.peek(0); !endsLine(c); c = window.peek(0)) {
      window.skip();
      append(c, Limits.STRING);
      if (c == SHIFT_IN) {
        return string(Kind.SHIFTED);
      }
    }
    return malformed("expected a shift-in, X'0F', on the line where the shift-out is");
  }

  private Token string(Kind kind) {
    return text.length() > Limits.STRING
        ? malformed("a string is longer than the limit of " + Limits.STRING + " characters")
        : token(kind, text.toString());
  }

  private Token hex() {
    text.setLength(0);
    window.skip();
    for (int c = window.peek(0); !endsLine(c); c = window.peek(0)) {
      window.skip();
      if (c == '\'') {
        return text.length() > MOST_HEX_DIGITS
            ? malformed("a hex string is longer than the limit of " + Limits.STRING + " bytes")
            : token(Kind.HEX, text.toString());
      }
      append(c, MOST_HEX_DIGITS);
    }
    return malformed("expected a closing quote on the line where this hex string begins");
  }

  /** {@code U'000A'} is a piece of a string, for characters that a line cannot hold. */
  private Token codeUnits() {
    Token hex = hex();
    String digits = hex.text();
    if (hex.kind() != Kind.HEX) {
      return hex;
    }
    if (digits.length() % UNIT_DIGITS != 0 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
      return malformed("expected four hex digits for each character, as in U'000A'");
    }
    text.setLength(0);
    for (int i = 0; i < digits.length(); i += UNIT_DIGITS) {
      text.append((char) HexFormat.fromHexDigits(digits, i, i + UNIT_DIGITS));
    }
    return string(Kind.CODE_UNITS);
  }

  /** Keeps one character more than the limit, which is enough to tell that it was passed. */
  private void append(int c, int limit) {
    if (text.length() <= limit) {
      text.append((char) c);
    }
  }

  private void mark() {
    line = window.line();
    column = window.column();
    start = window.offset();
  }

  private Token single(Kind kind) {
    window.skip();
    return token(kind, "");
  }

  private Token malformed(String problem) {
    return token(Kind.MALFORMED, problem);
  }

  private Token token(Kind kind, String content) {
    return new Token(kind, content, line, column, start, window.offset(), margin);
  }

  private static boolean[] ascii(IntPredicate member) {
    boolean[] set = new boolean[0x80];
    for (int c = 0; c < set.length; c++) {
      set[c] = member.test(c);
    }
    return set;
  }

  private static String unexpected(char c) {
    String found = String.format("%s (U+%04X)", c, (int) c);
    return "\"`‘’“”".indexOf(c) >= 0
        ? "expected a plain single quote, ', but found " + found
        : "expected a word, a quoted string or one of ( ) . , ; * = ::=, but found " + found;
  }

  private static boolean endsLine(int c) {
    return c == '\n' || c == Window.END;
  }

  private static boolean isBlank(int c) {
    return c == ' ' || c == '\t' || c == '\f' || (c > 0x7F && Character.isSpaceChar(c));
  }
}
