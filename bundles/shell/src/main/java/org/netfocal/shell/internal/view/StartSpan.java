package org.netfocal.shell.internal.view;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;

@Service
@Command(scope = "span", name = "start", description = "Starts a span")
public final class StartSpan extends SpanAction {
  @Override
  protected int run() {
    return setStarted(true);
  }
}
