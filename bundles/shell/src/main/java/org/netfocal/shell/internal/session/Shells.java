package org.netfocal.shell.internal.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.jline.reader.LineReader;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.shell.internal.action.Services;
import org.netfocal.shell.internal.line.SecretLines;
import org.netfocal.shell.internal.login.Subjects;
import org.netfocal.shell.internal.ssh.SshTerminal;

/** Gives each user the shell of their role: Karaf's to an admin, a restricted one to the others. */
public final class Shells {
  private final SessionFactory karaf;
  private final Set<String> ownCommands;
  private final Services services;

  /**
   * {@code ownCommands} are those, as {@code scope:name}, that leave the role check to a service.
   */
  public Shells(SessionFactory karaf, Set<String> ownCommands, Services services) {
    this.karaf = karaf;
    this.ownCommands = Set.copyOf(ownCommands);
    this.services = services;
  }

  /**
   * Serves the user of this thread until the session ends or the thread is interrupted.
   *
   * @param command the one line to run, or null to take lines from the user
   * @param directory where an admin's relative file names start, if not in the appliance's
   * @return the exit code
   */
  public int serve(Streams streams, @Nullable String command, @Nullable String directory)
      throws IOException {
    Caller caller = Subjects.currentCaller();
    boolean admin = caller.role() == Role.ADMIN;
    SshTerminal terminal = streams.terminal();
    boolean interactive = command == null && terminal != null;
    try (Session session =
        admin && interactive
            ? console(streams)
            : karaf.create(streams.in(), streams.out(), streams.err())) {
      if (admin && directory != null) {
        session.currentDir(Path.of(directory));
      }
      if (admin && interactive) {
        session.run();
        return 0;
      }
      Interpreter interpreter =
          admin
              ? new KarafInterpreter(session, streams)
              : new RestrictedInterpreter(session, streams, ownCommands, services);
      if (terminal != null) {
        terminal.handle(Terminal.Signal.INT, signal -> interpreter.interrupt());
        if (interactive && interpreter instanceof RestrictedInterpreter restricted) {
          new RestrictedConsole(restricted, terminal).run(caller);
          return 0;
        }
      }
      return command == null ? interpreter.runAll() : interpreter.run(command);
    }
  }

  private Session console(Streams streams) {
    Session session =
        karaf.create(
            streams.in(), streams.out(), streams.err(), streams.terminal(), UTF_8.name(), null);
    // Karaf would keep every user's lines, secrets included, in one file in the home directory.
    LineReaderImpl reader = (LineReaderImpl) session.get(".jline.reader");
    reader.getVariables().remove(LineReader.HISTORY_FILE);
    reader.setHistory(SecretLines.history());
    session.put(".jline.history", reader.getHistory());
    return session;
  }
}
