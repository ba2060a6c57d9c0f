package org.netfocal.shell.internal.view;

import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.FileCompleter;
import org.apache.karaf.shell.support.completers.StringsCompleter;

@Service
@Command(scope = "span", name = "stop", description = "Stops a span")
public final class StopSpan extends SpanAction {
  @Override
  protected int run() {
    return setStarted(false);
  }
}
