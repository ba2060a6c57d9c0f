package org.netfocal.shell.internal.view;

import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.FileCompleter;
import org.apache.karaf.shell.support.completers.StringsCompleter;

@Service
@Command(scope = "span", name = "start", description = "Starts a span")
public final class StartSpan extends SpanAction {
  @Override
  protected int run() {
    return setStarted(true);
  }
}
