package org.netfocal.shell.internal.alert;

import java.util.Arrays;
import java.util.Locale;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.Page;
import org.netfocal.api.alert.Alert;
import org.netfocal.api.alert.Alerts;
import org.netfocal.formats.display.Display;
import org.netfocal.formats.display.TextTable;
import org.netfocal.shell.internal.action.ListAction;

@Service
@Command(scope = "alert", name = "list", description = "Lists alerts, newest first")
public final class ListAlerts extends ListAction {
  @Option(name = "--resource", description = "Only those whose resource's name holds this text")
  private @Nullable String resource;

  @Option(name = "--state", description = "Only those that are open, or resolved")
  @Completion(
      value = org.apache.karaf.shell.support.completers.StringsCompleter.class,
      values = {"open", "resolved"})
  private @Nullable String state;

  @Override
  protected int run() {
    Page<Alert> page =
        service(Alerts.class, "hardware-monitor").list(caller(), resource, state(), limit);
    TextTable table = new TextTable("ID", "UPDATED", "STATE", "COUNT", "RESOURCE", "DESCRIPTION");
    for (Alert alert : page.items()) {
      table.row(
          alert.id(),
          Display.time(alert.updated()),
          alert.state().name().toLowerCase(Locale.ROOT),
          alert.count(),
          alert.resource(),
          alert.description());
    }
    return show(table, page, "alerts");
  }

  private Alert.@Nullable State state() {
    if (state == null) {
      return null;
    }
    return Arrays.stream(Alert.State.values())
        .filter(each -> each.name().equalsIgnoreCase(state))
        .findFirst()
        .orElseThrow(
            () -> new InvalidInputException("--state is " + state + "; give open or resolved"));
  }
}
