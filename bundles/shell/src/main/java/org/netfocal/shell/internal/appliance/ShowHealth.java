package org.netfocal.shell.internal.appliance;

import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.appliance.ComponentState;
import org.netfocal.api.appliance.Monitor;
import org.netfocal.formats.display.TextTable;
import org.netfocal.shell.internal.action.ShellAction;

@Service
@Command(
    scope = "netfocal",
    name = "health",
    description = "Shows whether each component is ready; fails if one is not")
public final class ShowHealth extends ShellAction {
  @Override
  protected int run() {
    List<ComponentState> states = service(Monitor.class, "appliance").health();
    TextTable table = new TextTable("COMPONENT", "STATE");
    states.forEach(state -> table.row(state.name(), state.ready() ? "ready" : state.problem()));
    print(table.lines());
    return states.stream().allMatch(ComponentState::ready) ? 0 : 1;
  }
}
