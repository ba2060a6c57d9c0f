package org.netfocal.shell.internal.view;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.view.Spans;
import org.netfocal.formats.display.ViewTables;
import org.netfocal.shell.internal.action.ShellAction;

@Service
@Command(scope = "span", name = "list", description = "Shows the spans and the users' profiles")
public final class ShowSpans extends ShellAction {
  @Override
  protected int run() {
    Spans.State state = service(Spans.class, "gmfhs").state(caller());
    print(ViewTables.spans(state));
    print("Span of control is " + (state.enabled() ? "on" : "off"));
    return 0;
  }
}
