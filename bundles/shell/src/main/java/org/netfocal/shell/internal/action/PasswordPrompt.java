package org.netfocal.shell.internal.action;

import java.io.IOException;
import org.apache.karaf.shell.api.console.Session;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.netfocal.api.InvalidInputException;
import org.netfocal.shell.internal.line.InputLines;
import org.netfocal.shell.internal.line.PlainLineReader;

/** Asks for a new password: twice and unseen at a terminal, else as one line of standard input. */
public final class PasswordPrompt {
  /** The session variable in which Karaf keeps the terminal, if there is one. */
  public static final String TERMINAL = ".jline.terminal";

  private PasswordPrompt() {}

  public static String ask(Session session) throws IOException {
    if (!(session.get(TERMINAL) instanceof Terminal terminal)) {
      String line = InputLines.next(System.in);
      if (line == null) {
        throw new InvalidInputException(
            "give the password as the last argument, or as a line of standard input");
      }
      return line;
    }
    LineReader reader = PlainLineReader.on(terminal);
    reader.setVariable(LineReader.DISABLE_HISTORY, true);
    reader.setVariable(LineReader.DISABLE_COMPLETION, true);
    try {
      String password = reader.readLine("New password: ", '*');
      if (!password.equals(reader.readLine("Once more: ", '*'))) {
        throw new InvalidInputException("the two passwords differ; nothing was changed");
      }
      return password;
    } catch (UserInterruptException | EndOfFileException e) {
      throw new InvalidInputException("no password was given; nothing was changed");
    }
  }
}
