package org.netfocal.shell.internal.line;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Set;
import org.jline.reader.LineReader;
import org.jline.reader.Widget;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Terminal;

/**
 * A line editor that can only edit its line. JLine's default keys also open a file editor, and
 * repeat text without bound.
 */
public final class PlainLineReader {
  private static final int LONGEST_LINE = 4096;

  private static final Set<String> WIDGETS =
      Set.of(
          LineReader.SELF_INSERT,
          LineReader.ACCEPT_LINE,
          LineReader.SEND_BREAK,
          LineReader.BEEP,
          LineReader.BACKWARD_CHAR,
          LineReader.FORWARD_CHAR,
          LineReader.BACKWARD_WORD,
          LineReader.FORWARD_WORD,
          LineReader.BEGINNING_OF_LINE,
          LineReader.END_OF_LINE,
          LineReader.BACKWARD_DELETE_CHAR,
          LineReader.DELETE_CHAR,
          LineReader.DELETE_CHAR_OR_LIST,
          LineReader.BACKWARD_KILL_WORD,
          LineReader.KILL_LINE,
          LineReader.KILL_WHOLE_LINE,
          LineReader.UP_LINE_OR_HISTORY,
          LineReader.DOWN_LINE_OR_HISTORY,
          LineReader.UP_LINE_OR_SEARCH,
          LineReader.DOWN_LINE_OR_SEARCH,
          LineReader.EXPAND_OR_COMPLETE,
          LineReader.CLEAR_SCREEN,
          LineReader.REDRAW_LINE,
          LineReader.REDISPLAY);

  private PlainLineReader() {}

  public static LineReaderImpl on(Terminal terminal) {
    LineReaderImpl reader = new LineReaderImpl(terminal, "netfocal", new HashMap<>());
    reader.setOpt(LineReader.Option.DISABLE_EVENT_EXPANSION);
    reader.setOpt(LineReader.Option.DISABLE_UNDO);
    reader.unsetOpt(LineReader.Option.BRACKETED_PASTE);
    reader.unsetOpt(LineReader.Option.INSERT_TAB);
    reader.setHistory(SecretLines.history());
    reader.getWidgets().keySet().retainAll(WIDGETS);
    Widget insert = requireNonNull(reader.getWidgets().get(LineReader.SELF_INSERT));
    reader
        .getWidgets()
        .put(
            LineReader.SELF_INSERT,
            () -> reader.getBuffer().length() < LONGEST_LINE && insert.apply());
    return reader;
  }
}
