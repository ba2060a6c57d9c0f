package org.netfocal.shell.internal.action;

import java.util.List;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.console.CommandLine;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.security.Caller;
import org.netfocal.shell.internal.login.Subjects;

/** Completes from names that a service gives the logged-in user; with none, if it will not. */
public abstract class NameCompleter implements Completer {
  @Reference protected Services services;

  protected abstract List<String> names(Caller caller);

  @Override
  public final int complete(Session session, CommandLine line, List<String> candidates) {
    try {
      return new StringsCompleter(names(Subjects.currentCaller()), false)
          .complete(session, line, candidates);
    } catch (NetFocalException refusedOrStopped) {
      return -1;
    }
  }
}
