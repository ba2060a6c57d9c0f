package org.netfocal.formats.loader;

import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import org.netfocal.api.InvalidInputException;
import org.netfocal.formats.loader.Token.Kind;

/** Reads one file, a statement at a time, and finds the next statement after an error. */
public final class Parser {
  private final Tokens tokens;
  private final Repetition repetition;
  private final PrimitiveParser primitives;
  private final HighLevelParser highLevel;
  private final StatementListener listener;
  private final boolean unloaded;

  /**
   * Starts on a file.
   *
   * @param file what errors call it
   * @param text with a line feed after each line
   */
  public Parser(String file, Reader text, NameRules names, StatementListener listener) {
    this(file, text, names, listener, new Repetition());
  }

  Parser(
      String file,
      Reader text,
      NameRules names,
      StatementListener listener,
      Repetition repetition) {
    this.tokens = new Tokens(file, text);
    this.repetition = repetition;
    this.listener = listener;
    ValueParser values = new ValueParser(tokens, names);
    this.primitives = new PrimitiveParser(tokens, values, names, repetition);
    this.highLevel = new HighLevelParser(tokens, values, names, repetition, listener);
    this.unloaded = tokens.startsWith(StatementWriter.HEADING);
  }

  /**
   * Reads one typed value, such as {@code (INTEGER) 5}.
   *
   * @param what names the text in errors
   * @throws InvalidInputException if the text is anything else
   */
  public static Literal typedValue(String what, String text, NameRules names) {
    Tokens tokens = new Tokens(what, new StringReader(text));
    ValueParser values = new ValueParser(tokens, names);
    try {
      Literal value = values.value(values.fieldTag());
      tokens.expect(Kind.END_OF_FILE);
      return value;
    } catch (SyntaxError e) {
      throw new InvalidInputException(what + ": " + e.problem.text());
    }
  }

  /** Whether the file begins as an unload does. */
  public boolean isUnload() {
    return unloaded;
  }

  /**
   * Reports the next statement to the listener.
   *
   * @return false at the end of the file
   * @throws UncheckedIOException if the file cannot be read
   */
  public boolean next() {
    Token first = tokens.peek();
    if (first.kind() == Kind.END_OF_FILE) {
      return false;
    }
    boolean primitive = first.is("OP") && !atClass();
    try {
      if (primitive) {
        tokens.take();
        listener.primitive(primitives.primitive(), tokens.place(first));
      } else {
        highLevelStatement(first);
      }
    } catch (SyntaxError e) {
      listener.syntaxError(e.problem);
      if (!primitive) {
        repetition.forget();
      }
      skipRest(first, primitive);
    }
    listener.endOfStatement(tokens.textSince(first));
    return true;
  }

  private void highLevelStatement(Token first) {
    if (atClass() || (first.is("MANAGED") && first.margin() != null)) {
      highLevel.managedObjectClass();
    } else if (first.is("CREATE")) {
      highLevel.create();
    } else if (first.is("SET")) {
      highLevel.set();
    } else if (first.is("DELETE")) {
      highLevel.delete();
    } else if (tokens.atPiece() || tokens.peek(1).is("MANAGED")) {
      highLevel.managedObjectClass();
    } else {
      throw tokens.expected("OP, CREATE, SET, DELETE, or a class and MANAGED OBJECT CLASS");
    }
  }

  /** Stops after the statement's own end, or before the next statement if that end is missing. */
  private void skipRest(Token first, boolean primitive) {
    if (tokens.last().end() <= first.start()) {
      tokens.take();
    }
    while (!tokens.at(Kind.END_OF_FILE) && !atStatement()) {
      boolean afterEnd = tokens.last().is("END");
      if (tokens.take().kind() == Kind.SEMICOLON && (primitive || afterEnd)) {
        return;
      }
    }
  }

  private boolean atStatement() {
    Token token = tokens.peek();
    Token next = tokens.peek(1);
    if (token.is("OP")) {
      boolean leads = token.line() > tokens.last().line() || tokens.last().kind() == Kind.SEMICOLON;
      return leads && next.kind() != Kind.DEFINES && LoaderType.named(next.text()) == null;
    }
    if (token.is("CREATE") || token.is("SET") || token.is("DELETE")) {
      return next.is("INVOKER") || next.is("MODE") || next.is("OBJCLASS");
    }
    // What stands just before MANAGED may be only the tail of a bad name.
    return atClass() && token.start() > tokens.last().end();
  }

  private boolean atClass() {
    return tokens.peek(1).is("MANAGED") && tokens.peek(2).is("OBJECT");
  }
}
