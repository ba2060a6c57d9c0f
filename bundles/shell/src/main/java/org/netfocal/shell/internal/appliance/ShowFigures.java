package org.netfocal.shell.internal.appliance;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.appliance.Monitor;
import org.netfocal.formats.display.TextTable;
import org.netfocal.shell.internal.action.ShellAction;

@Service
@Command(
    scope = "netfocal",
    name = "figures",
    description = "Shows the counters and gauges, drops among them")
public final class ShowFigures extends ShellAction {
  @Argument(name = "component", description = "Only those of this component")
  @Completion(ComponentNames.class)
  private @Nullable String component;

  @Override
  protected int run() {
    Map<String, List<Figure>> all =
        new TreeMap<>(service(Monitor.class, "appliance").figures(caller()));
    if (component != null && !all.containsKey(component)) {
      throw new InvalidInputException(
          component + " is not a running component; those are " + String.join(", ", all.keySet()));
    }
    TextTable table = new TextTable("COMPONENT", "FIGURE", "VALUE");
    all.forEach(
        (name, figures) -> {
          if (component == null || component.equals(name)) {
            figures.forEach(figure -> table.row(name, title(figure), figure.value()));
          }
        });
    print(table.lines());
    return 0;
  }

  private static String title(Figure figure) {
    return figure.labels().isEmpty() ? figure.name() : figure.name() + figure.labels();
  }
}
