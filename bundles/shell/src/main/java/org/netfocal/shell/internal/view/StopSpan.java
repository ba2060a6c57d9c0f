package org.netfocal.shell.internal.view;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;

@Service
@Command(scope = "span", name = "stop", description = "Stops a span")
public final class StopSpan extends SpanAction {
  @Override
  protected int run() {
    return setStarted(false);
  }
}
