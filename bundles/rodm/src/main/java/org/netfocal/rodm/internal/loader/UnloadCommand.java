package org.netfocal.rodm.internal.loader;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.rodm.loader.RodmLoader;
import org.netfocal.api.rodm.loader.UnloadReport;
import org.netfocal.api.rodm.loader.UnloadRequest;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.rodm.internal.loader.ServerFiles.WriteMode;
import org.netfocal.rodm.internal.view.Choices;
import org.netfocal.rodm.internal.view.LimitedLines;

/** RODMUNLD: runs the unload function, into the answer or a file of the server. */
public final class UnloadCommand implements Command {
  private static final int DEFAULT_LINES = 5_000;

  private enum Depth {
    ALL,
    ONE
  }

  private enum Whitespace {
    LOW,
    HIGH
  }

  private final RodmLoader loader;
  private final ServerFiles files;

  public UnloadCommand(RodmLoader loader, ServerFiles files) {
    this.loader = loader;
    this.files = files;
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "RODMUNLD",
        Role.VIEWER,
        "Writes RODM's model as loader statements",
        List.of(
            "RODMUNLD [CLASS=name] [OBJECT=name] [DEPTH=ALL|ONE] [REPORTONLY=NO|YES]",
            "         [WHITESPACE=LOW|HIGH] [LIMIT=n | FILE=name [WRITEMODE=OVERWRITE|APPEND]]",
            "  CLASS, OBJECT  one name, or several as (A,B); all if not given",
            "  DEPTH          ONE leaves out the subclasses",
            "  REPORTONLY     YES only counts",
            "  LIMIT          the most lines to show (5000)",
            "  FILE           in the folder rodm of the data directory; for admins",
            "Example: RODMUNLD CLASS=Router FILE=routers.rodm"));
  }

  @Override
  public int run(Invocation invocation) {
    Caller caller = invocation.caller();
    Operands operands =
        invocation
            .operands()
            .allow(
                0,
                "CLASS",
                "OBJECT",
                "DEPTH",
                "REPORTONLY",
                "WHITESPACE",
                "LIMIT",
                "FILE",
                "WRITEMODE",
                "RODM");
    UnloadRequest request =
        new UnloadRequest(
            names(operands.optional("CLASS")),
            names(operands.optional("OBJECT")),
            Choices.of(operands, "DEPTH", Depth.ALL) == Depth.ALL,
            Choices.yes(operands, "REPORTONLY", false),
            Choices.of(operands, "WHITESPACE", Whitespace.LOW) == Whitespace.HIGH);
    String file = operands.optional("FILE");
    if (file != null && !request.reportOnly()) {
      WriteMode mode = Choices.of(operands, "WRITEMODE", WriteMode.NEW);
      UnloadReport report =
          files.write(caller, file, mode, lines -> loader.unload(caller, request, lines));
      invocation.say("NFC760I Unloaded: " + report);
      return 0;
    }
    LimitedLines lines = new LimitedLines(invocation, DEFAULT_LINES);
    return lines.upToLimit(
        () -> {
          UnloadReport report = loader.unload(caller, request, lines);
          if (request.reportOnly()) {
            invocation.say("NFC760I Selected: " + report);
          }
        });
  }

  /** No name begins with a parenthesis, so one that does is a list. */
  private static List<String> names(@Nullable String value) {
    if (value == null || value.isEmpty()) {
      return List.of();
    }
    return value.startsWith("(") && value.endsWith(")")
        ? List.of(value.substring(1, value.length() - 1).strip().split("[, ]+", -1))
        : List.of(value);
  }
}
