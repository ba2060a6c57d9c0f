package org.netfocal.rodm.internal.loader;

import java.util.List;
import java.util.stream.Stream;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.rodm.loader.LoadOptions;
import org.netfocal.api.rodm.loader.LoadProgress;
import org.netfocal.api.rodm.loader.LoadRequest;
import org.netfocal.api.rodm.loader.LoadResult;
import org.netfocal.api.rodm.loader.RodmLoader;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.formats.display.Display;
import org.netfocal.rodm.internal.view.Choices;

/** RODMLOAD: runs the load function on files of the server. */
public final class LoadCommand implements Command {
  private static final int MOST_FILES = 100;
  private static final String[] KEYWORDS =
      Stream.concat(Stream.of("METHODS", "MERGE"), LoadOptions.KEYWORDS.stream())
          .toArray(String[]::new);

  private final RodmLoader loader;
  private final ServerFiles files;

  public LoadCommand(RodmLoader loader, ServerFiles files) {
    this.loader = loader;
    this.files = files;
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "RODMLOAD",
        Role.OPERATOR,
        "Loads, verifies or parses RODM loader files",
        List.of(
            "RODMLOAD file... [OPERATION=LOAD|VERIFY|PARSE] [SEVERITY=WARNING|ERROR]",
            "         [LISTLEVEL=ERRORSYNTAX|ALLSYNTAX] [METHODS=file] [MERGE=NO|YES]",
            "         [CODEPAGE=EKGCP500]",
            "  file      in the folder rodm of the data directory; an admin may give any path",
            "  SEVERITY  WARNING goes on after a failure and ends with 4; ERROR stops with 8",
            "  METHODS   a table of methods to install first, a name in columns 1-8 of each line",
            "  MERGE     YES passes over classes, fields, objects and links that exist already",
            "  CODEPAGE  reads a file in EBCDIC as code page 500",
            "With no file, it shows how far each running load has come.",
            "A load ends with the command's time limit; rodm:load and the REST API have none.",
            "Example: RODMLOAD classes.rodm objects.rodm SEVERITY=ERROR"));
  }

  @Override
  public int run(Invocation invocation) {
    Caller caller = invocation.caller();
    Operands operands = invocation.operands().allow(MOST_FILES, KEYWORDS);
    if (operands.positional().isEmpty() && operands.keywords().isEmpty()) {
      List<LoadProgress> running = loader.running(caller);
      invocation.say("NFC758I Loads now running: " + running.size());
      running.forEach(progress -> invocation.say(Display.printable(progress.toString())));
      return 0;
    }
    LoadOptions options = LoadOptions.DEFAULTS;
    for (String keyword : LoadOptions.KEYWORDS) {
      options = options.with(keyword, operands.optional(keyword));
    }
    LoadRequest request =
        LoadRequest.of(
            options,
            operands.positional().stream().map(name -> files.source(caller, name)).toList());
    String methods = operands.optional("METHODS");
    if (methods != null) {
      request = request.withMethodTable(files.source(caller, methods));
    } else if (request.files().isEmpty()) {
      throw new InvalidInputException("name at least one file");
    }
    LoadResult result =
        loader.load(caller, Choices.yes(operands, "MERGE", false) ? request.merging() : request);
    result.listing().forEach(invocation::say);
    return result.returnCode();
  }
}
