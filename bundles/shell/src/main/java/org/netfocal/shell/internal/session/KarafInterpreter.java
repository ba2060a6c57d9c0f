package org.netfocal.shell.internal.session;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.karaf.shell.api.console.Session;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives an admin all of Karaf's command language, without its line editor. */
final class KarafInterpreter extends Interpreter {
  private static final Logger LOG = LoggerFactory.getLogger(KarafInterpreter.class);

  KarafInterpreter(Session session, Streams streams) {
    super(session, streams);
    defineAliases();
  }

  @Override
  @Nullable Object evaluate(String line) throws Exception {
    // Karaf's help finds no single command in a session that has no terminal.
    return gogo.execute(line.replaceFirst("^\\s*help\\s+(\\w+:[\\w-]+)\\s*$", "$1 --help"));
  }

  private void defineAliases() {
    Path script = Path.of(System.getProperty("karaf.etc", "etc"), "shell.init.script");
    session.put("script", script);
    try {
      gogo.execute(Files.readString(script));
    } catch (Exception e) {
      LOG.debug("The shell lacks the aliases of {}", script, e);
    } finally {
      session.put("script", null);
      // That alias leads to a pager.
      session.put("help", null);
    }
  }
}
