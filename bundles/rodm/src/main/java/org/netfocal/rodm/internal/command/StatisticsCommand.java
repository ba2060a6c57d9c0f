package org.netfocal.rodm.internal.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.security.Role;
import org.netfocal.formats.display.Display;
import org.netfocal.formats.display.TextTable;
import org.netfocal.rodm.internal.engine.Diagnostics;
import org.netfocal.rodm.internal.log.ApiStatistics;
import org.netfocal.rodm.internal.log.MethodKind;
import org.netfocal.rodm.internal.view.Choices;

/** The RODMSTATS command. */
public record StatisticsCommand(Diagnostics diagnostics) implements Command {
  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "RODMSTATS",
        Role.VIEWER,
        "Counts the calls of each RODM function",
        List.of(
            "RODMSTATS [CLEAR=YES]",
            "  CLEAR  also writes the counts to the RODM log and begins again; needs the operator role"));
  }

  @Override
  public int run(Invocation invocation) {
    boolean clear = Choices.yes(invocation.operands().allow(0, "CLEAR"), "CLEAR", false);
    List<String> report = report(diagnostics.statistics(invocation.caller()));
    if (clear) {
      diagnostics.clearStatistics(invocation.caller(), String.join("\n", report));
    }
    report.forEach(invocation::say);
    return 0;
  }

  private static List<String> report(ApiStatistics statistics) {
    TextTable table =
        new TextTable("ID", "FUNCTION", "USER DONE", "USER FAILED", "METHOD DONE", "METHOD FAILED");
    for (ApiStatistics.Row row : statistics.rows()) {
      table.row(
          row.function().id(),
          row.function().label(),
          row.userDone(),
          row.userFailed(),
          row.methodDone(),
          row.methodFailed());
    }
    List<String> lines = new ArrayList<>(table.lines());
    lines.add(
        "Methods run: "
            + Arrays.stream(MethodKind.values())
                .map(kind -> statistics.runs(kind) + " " + kind.label())
                .collect(Collectors.joining(", ")));
    lines.add("NFC707I Counted since " + Display.time(statistics.since()));
    return lines;
  }
}
