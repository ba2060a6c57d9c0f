package org.netfocal.gmfhs.internal.bldviews;

import java.nio.file.Path;
import java.util.List;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.appliance.ServerFolder;
import org.netfocal.api.collection.BuildOptions;
import org.netfocal.api.collection.BuildResult;
import org.netfocal.api.collection.ViewBuilder;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.rodm.loader.LoadSource;
import org.netfocal.api.security.Role;

/** The BLDVIEWS command, which reads a file of the server. */
public final class BuildCommand implements Command {
  private final ViewBuilder builder;
  private final ServerFolder folder;

  public BuildCommand(ViewBuilder builder, ServerFolder folder) {
    this.builder = builder;
    this.folder = folder;
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "BLDVIEWS",
        Role.OPERATOR,
        "Builds views and aggregates from a file of control statements",
        List.of(
            "BLDVIEWS file [TEST=NO|YES] [ECHO=NO|YES] [QUIET=NO|YES] [COLUMNS=AUTO|CARD|ALL]",
            "  file     in the folder bldviews of the data directory; an admin may give any path;",
            "           DATA.SET(MEMBER) is the file DATA.SET/MEMBER",
            "  TEST     YES checks the syntax and changes nothing",
            "  ECHO     YES shows each statement",
            "  QUIET    YES shows nothing but errors",
            "  COLUMNS  CARD always ignores columns 73 to 80, and ALL never does",
            "RODM= and OPTIMIZE= are accepted, and change nothing.",
            "Example: BLDVIEWS MYVIEWS TEST=YES"));
  }

  @Override
  public int run(Invocation invocation) {
    Operands operands =
        invocation.operands().allow(1, BuildOptions.KEYWORDS.toArray(String[]::new));
    if (operands.positional().isEmpty()) {
      throw new InvalidInputException("name the file of control statements");
    }
    BuildOptions options = BuildOptions.of(operands::optional);
    String name = operands.positional().get(0);
    Path file = folder.readable(invocation.caller(), name.replaceFirst("\\((\\w+)\\)$", "/$1"));
    BuildResult result = builder.build(invocation.caller(), LoadSource.of(name, file), options);
    result.listing().forEach(invocation::say);
    return result.returnCode();
  }
}
