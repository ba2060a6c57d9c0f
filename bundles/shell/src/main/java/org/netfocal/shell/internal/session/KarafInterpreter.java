package org.netfocal.shell.internal.session;

import org.apache.karaf.shell.api.console.Session;
import org.jspecify.annotations.Nullable;

/** Gives an admin all of Karaf's command language, without its line editor. */
final class KarafInterpreter extends Interpreter {
  KarafInterpreter(Session session, Streams streams) {
    super(session, streams);
  }

  @Override
  @Nullable Object evaluate(String line) throws Exception {
    return gogo.execute(line);
  }
}
