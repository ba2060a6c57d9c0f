package org.netfocal.gmfhs.internal.view;

import java.util.List;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.Page;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.security.Role;
import org.netfocal.api.view.ViewKind;
import org.netfocal.api.view.Views;
import org.netfocal.formats.display.ViewTables;

/** The LOCATE command. */
public final class LocateCommand implements Command {
  private final Views views;

  public LocateCommand(Views views) {
    this.views = views;
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "LOCATE",
        Role.VIEWER,
        "Finds resources by name, and lists their views",
        List.of(
            "LOCATE name [KINDS=(kind,...)] [LIMIT=n]",
            "  name   a display name or a LocateName, in any case",
            "  KINDS  only views of these kinds; see HELP VIEW. detail is all four of more detail",
            "  LIMIT  the most resources to show; " + Page.DEFAULT_LIMIT + " by default",
            "Example: LOCATE 192.0.2.9 KINDS=(network,detail)"));
  }

  @Override
  public int run(Invocation invocation) {
    Operands operands = invocation.operands().allow(1, "KINDS", "LIMIT");
    if (operands.positional().isEmpty()) {
      throw new InvalidInputException("the name of a resource is missing");
    }
    String kinds = operands.optional("KINDS");
    Page<Views.Located> found =
        views.locate(
            invocation.caller(),
            operands.positional().get(0),
            ViewKind.parseAll(kinds == null ? null : kinds.replaceFirst("^\\((.*)\\)$", "$1")),
            operands.number("LIMIT", Page.DEFAULT_LIMIT));
    ViewTables.located(found.items()).forEach(invocation::say);
    invocation.say("NFC632I " + found.items().size() + " of " + found.total() + " resources shown");
    return 0;
  }
}
