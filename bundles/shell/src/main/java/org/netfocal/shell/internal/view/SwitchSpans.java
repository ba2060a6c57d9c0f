package org.netfocal.shell.internal.view;

import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.view.Spans;
import org.netfocal.shell.internal.action.ShellAction;

@Service
@Command(scope = "span", name = "control", description = "Turns span of control on or off")
public final class SwitchSpans extends ShellAction {
  @Argument(name = "state", required = true, description = "on or off")
  @Completion(
      value = StringsCompleter.class,
      values = {"on", "off"})
  private String state = "";

  @Override
  protected int run() {
    boolean on = state.equalsIgnoreCase("on");
    if (!on && !state.equalsIgnoreCase("off")) {
      throw new InvalidInputException(state + " is not a state; give on or off");
    }
    service(Spans.class, "gmfhs").setEnabled(caller(), on);
    print("Span of control is " + (on ? "on" : "off"));
    return 0;
  }
}
