package org.netfocal.shell.internal.session;

import java.util.ArrayList;
import java.util.List;
import org.apache.karaf.shell.api.console.Command;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.support.parsing.CommandLineImpl;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Terminal;
import org.netfocal.api.security.Caller;
import org.netfocal.shell.internal.line.PlainLineReader;

/** The prompt, history and completion of a viewer or operator at a terminal. */
final class RestrictedConsole {
  private final RestrictedInterpreter interpreter;
  private final LineReaderImpl reader;

  RestrictedConsole(RestrictedInterpreter interpreter, Terminal terminal) {
    this.interpreter = interpreter;
    reader = PlainLineReader.on(terminal);
    reader.setCompleter((unused, line, candidates) -> complete(line, candidates));
  }

  void run(Caller caller) {
    interpreter
        .streams
        .out()
        .println(
            "NetFocal. You are "
                + caller.name()
                + ", with the "
                + caller.role().label()
                + " role.\nhelp lists the commands, Tab completes, Ctrl-D logs out.\n");
    while (true) {
      try {
        String line = reader.readLine(caller.name() + "@netfocal> ");
        if (Interpreter.isGoodbye(line)) {
          return;
        }
        interpreter.run(line);
      } catch (UserInterruptException lineWasDiscarded) {
        if (Thread.currentThread().isInterrupted()) {
          return;
        }
      } catch (EndOfFileException e) {
        return;
      }
    }
  }

  private void complete(ParsedLine line, List<Candidate> candidates) {
    String first = line.words().get(0);
    if (line.wordIndex() == 0 || first.equals("help")) {
      interpreter.names().forEach(name -> candidates.add(new Candidate(name)));
      candidates.addAll(List.of(new Candidate("help"), new Candidate("logout")));
      return;
    }
    Command command = interpreter.find(first);
    Completer completer = command == null ? null : command.getCompleter(false);
    if (completer != null) {
      List<org.apache.karaf.shell.api.console.Candidate> found = new ArrayList<>();
      completer.completeCandidates(
          interpreter.session,
          new CommandLineImpl(
              line.words().toArray(String[]::new),
              line.wordIndex(),
              line.wordCursor(),
              line.cursor(),
              line.line()),
          found);
      found.forEach(each -> candidates.add(new Candidate(each.value().strip())));
    }
  }
}
