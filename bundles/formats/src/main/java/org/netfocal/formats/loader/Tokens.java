package org.netfocal.formats.loader;

import java.io.Reader;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.netfocal.formats.loader.Token.Kind;

/** The tokens of one file, with a look ahead and the pieces that all statements share. */
final class Tokens {
  private static final int LOOK_AHEAD = 4;
  private static final Pattern SHIFTS =
      Pattern.compile("[" + Lexer.SHIFT_OUT + Lexer.SHIFT_IN + "]");

  private final String file;
  private final Window window;
  private final Lexer lexer;
  private final Token[] ahead = new Token[LOOK_AHEAD];
  private int first;
  private int count;
  private Token last = new Token(Kind.SEMICOLON, "", 0, 0, 0, 0, null);

  Tokens(String file, Reader text) {
    this.file = file;
    this.window = new Window(text);
    this.lexer = new Lexer(window);
  }

  boolean startsWith(String heading) {
    return lexer.startsWith(heading);
  }

  Token peek() {
    return count > 0 ? ahead[first] : peek(0);
  }

  Token peek(int distance) {
    while (count <= distance) {
      ahead[(first + count++) % LOOK_AHEAD] = lexer.next();
    }
    return ahead[(first + distance) % LOOK_AHEAD];
  }

  Token take() {
    last = peek();
    first = (first + 1) % LOOK_AHEAD;
    count--;
    return last;
  }

  /** The token last taken. */
  Token last() {
    return last;
  }

  boolean at(Kind kind) {
    return peek().kind() == kind;
  }

  boolean accept(Kind kind) {
    boolean there = at(kind);
    if (there) {
      take();
    }
    return there;
  }

  boolean accept(String word) {
    boolean there = peek().is(word);
    if (there) {
      take();
    }
    return there;
  }

  void expect(Kind kind) {
    if (!accept(kind)) {
      throw expected(kind.description);
    }
  }

  void expect(String word) {
    if (!accept(word)) {
      throw expected(word);
    }
  }

  /** A word, or a string of one or more pieces. */
  String name(String what) {
    Token margin = peek().margin();
    if (margin != null && !startsName()) {
      return takeMargin(margin).text();
    }
    return at(Kind.WORD) ? take().text() : string(what);
  }

  /** Whether a name comes next, if only in the columns of a sequence number. */
  boolean atName() {
    return startsName() || peek().margin() != null;
  }

  /** A string of one or more pieces. */
  String string(String what) {
    return string(what, Token::text);
  }

  /** The same, without the shift codes that enclose double-byte text. */
  String unshifted(String what) {
    return string(
        what,
        piece ->
            piece.kind() == Kind.CODE_UNITS
                ? piece.text()
                : SHIFTS.matcher(piece.text()).replaceAll(""));
  }

  private String string(String what, Function<Token, String> text) {
    if (!atPiece()) {
      throw expected(what);
    }
    Token head = take();
    if (!atPiece()) {
      return text.apply(head);
    }
    StringBuilder joined = new StringBuilder(text.apply(head));
    while (atPiece()) {
      if (joined.append(text.apply(take())).length() > Limits.STRING) {
        throw error(head, "a string is longer than the limit of " + Limits.STRING + " characters");
      }
    }
    return joined.toString();
  }

  /** Words and periods with nothing between them, as in a number, after any sign. */
  Token run(String what) {
    Token margin = peek().margin();
    if (margin != null && !at(Kind.WORD) && !at(Kind.DOT)) {
      return takeMargin(margin);
    }
    if (!at(Kind.WORD) && !at(Kind.DOT)) {
      throw expected(what);
    }
    Token head = take();
    StringBuilder run = new StringBuilder(head.kind() == Kind.DOT ? "." : head.text());
    while ((at(Kind.WORD) || at(Kind.DOT))
        && (peek().start() == last.end() || last.is("-") || last.is("+"))
        && run.length() <= Limits.WORD) {
      run.append(take().kind() == Kind.DOT ? "." : last.text());
    }
    return new Token(
        Kind.WORD, run.toString(), head.line(), head.column(), head.start(), last.end(), null);
  }

  /** An error for the next token, which is not what it should be. */
  SyntaxError expected(String what) {
    Token found = peek();
    if (found.kind() == Kind.MALFORMED) {
      return error(found, found.text());
    }
    if (found.kind() == Kind.END_OF_FILE) {
      Place after = new Place(file, last.line(), last.column() + last.end() - last.start());
      return new SyntaxError(after, "expected " + what + ", but the file ends");
    }
    return error(found, "expected " + what + ", but found " + found.shown() + hint(found));
  }

  SyntaxError error(Token token, String text) {
    return new SyntaxError(place(token), text);
  }

  Place place(Token token) {
    return new Place(file, token.line(), token.column());
  }

  /** The input from a token to the one last taken, or nothing if that is too long to quote. */
  String textSince(Token from) {
    return window.behind(from.start(), last.end());
  }

  private String hint(Token found) {
    String capitals = found.text().toUpperCase(Locale.ROOT);
    if (found.kind() == Kind.WORD && !capitals.equals(found.text()) && Keywords.has(capitals)) {
      return "; keywords are written in capitals";
    }
    if (found.kind() == Kind.DOT && last.kind() == Kind.WORD) {
      return "; a name with a period needs quotes";
    }
    return found.line() > last.line() && last.line() > 0 && last.kind() != Kind.SEMICOLON
        ? " (it follows " + last.shown() + " on line " + last.line() + ")"
        : "";
  }

  private boolean startsName() {
    return atPiece() || at(Kind.STAR) || (at(Kind.WORD) && !Keywords.followsName(peek().text()));
  }

  boolean atPiece() {
    return at(Kind.STRING) || at(Kind.SHIFTED) || at(Kind.CODE_UNITS);
  }

  private Token takeMargin(Token margin) {
    ahead[first] = peek().withMargin(null);
    last = margin;
    return margin;
  }
}
