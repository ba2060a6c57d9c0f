package org.netfocal.shell.internal.session;

import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Job;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.support.CommandException;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.NetFocalException;
import org.netfocal.formats.display.Display;
import org.netfocal.shell.internal.action.PasswordPrompt;
import org.netfocal.shell.internal.line.InputLines;
import org.netfocal.shell.internal.login.Subjects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs command lines one by one, and turns each outcome into output and an exit code. */
abstract class Interpreter {
  static final int FAILED = 1;
  private static final int INTERRUPTED = 130;
  private static final Logger LOG = LoggerFactory.getLogger(Interpreter.class);

  final Session session;
  final CommandSession gogo;
  final Streams streams;

  Interpreter(Session session, Streams streams) {
    this.session = session;
    this.gogo = (CommandSession) session.get(".commandSession");
    this.streams = streams;
    session.put(PasswordPrompt.TERMINAL, streams.terminal());
  }

  abstract @Nullable Object evaluate(String line) throws Exception;

  /** Whether the line asks to end the session. */
  static boolean isGoodbye(String line) {
    return Set.of("exit", "logout", "shell:logout").contains(line.strip());
  }

  final int run(String line) {
    try {
      Subjects.currentCaller();
      Object result = line.isBlank() || line.strip().startsWith("#") ? null : evaluate(line);
      if (result instanceof Integer code) {
        return code < 0 || code > 255 ? FAILED : code;
      }
      if (result != null) {
        streams.out().println(gogo.format(result, Converter.INSPECT));
      }
      return 0;
    } catch (InterruptedException e) {
      return INTERRUPTED;
    } catch (Exception e) {
      if (!(e instanceof NetFocalException || e instanceof CommandException)) {
        LOG.debug("A shell command failed", e);
      }
      streams
          .err()
          .println(
              Display.printable(
                  Objects.toString(e.getMessage(), e.getClass().getSimpleName()).strip()));
      return FAILED;
    } finally {
      streams.out().flush();
      streams.err().flush();
    }
  }

  /** Runs each line of the input, and returns the first exit code that is not zero. */
  final int runAll() throws IOException {
    int worst = 0;
    for (String line = InputLines.next(streams.in());
        line != null && !isGoodbye(line);
        line = InputLines.next(streams.in())) {
      int code = run(line);
      worst = worst == 0 ? code : worst;
    }
    return worst;
  }

  /** What Ctrl-C does. */
  final void interrupt() {
    for (Job job : gogo.jobs()) {
      job.interrupt();
    }
  }
}
