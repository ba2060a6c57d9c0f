package org.netfocal.hardwaremonitor.internal;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.Page;
import org.netfocal.api.alert.Alert;
import org.netfocal.api.alert.Alerts;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.security.Role;
import org.netfocal.formats.display.Display;
import org.netfocal.formats.display.TextTable;

/** The ALERTS command. */
public final class AlertsCommand implements Command {
  private final Alerts alerts;

  public AlertsCommand(Alerts alerts) {
    this.alerts = alerts;
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "ALERTS",
        Role.VIEWER,
        "Lists alerts, newest first",
        List.of(
            "ALERTS [RESOURCE=text] [STATE=OPEN|RESOLVED|ALL] [LIMIT=n]",
            "  RESOURCE  only resources whose name holds this text",
            "  STATE     only open or only resolved alerts; ALL by default",
            "  LIMIT     the most alerts to show; " + Page.DEFAULT_LIMIT + " by default",
            "Example: ALERTS RESOURCE='192.0.2.9 if 7' STATE=OPEN"));
  }

  @Override
  public int run(Invocation invocation) {
    Operands operands = invocation.operands().allow(0, "RESOURCE", "STATE", "LIMIT");
    Page<Alert> page =
        alerts.list(
            invocation.caller(),
            operands.optional("RESOURCE"),
            state(operands.optional("STATE")),
            operands.number("LIMIT", Page.DEFAULT_LIMIT));
    if (!page.items().isEmpty()) {
      table(page.items()).lines().forEach(invocation::say);
    }
    invocation.say("NFC501I " + page.items().size() + " of " + page.total() + " alerts shown");
    return 0;
  }

  private static TextTable table(List<Alert> alerts) {
    TextTable table = new TextTable("ID", "RESOURCE", "STATE", "COUNT", "UPDATED", "DESCRIPTION");
    for (Alert alert : alerts) {
      table.row(
          alert.id(),
          alert.resource(),
          alert.state().name().toLowerCase(Locale.ROOT),
          alert.count(),
          Display.time(alert.updated()),
          alert.description());
    }
    return table;
  }

  private static Alert.@Nullable State state(@Nullable String word) {
    return switch (word == null ? "ALL" : word.toUpperCase(Locale.ROOT)) {
      case "OPEN" -> Alert.State.OPEN;
      case "RESOLVED" -> Alert.State.RESOLVED;
      case "ALL" -> null;
      default ->
          throw new InvalidInputException(
              "STATE=" + word + " is not a state; give OPEN, RESOLVED or ALL");
    };
  }
}
