package org.netfocal.gmfhs.internal.view;

import java.util.List;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.Page;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.security.Role;
import org.netfocal.api.view.View;
import org.netfocal.api.view.ViewId;
import org.netfocal.api.view.Views;
import org.netfocal.formats.display.ViewTables;

/** The VIEW command. */
public final class ViewCommand implements Command {
  private final Views views;

  public ViewCommand(Views views) {
    this.views = views;
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "VIEW",
        Role.VIEWER,
        "Shows the resources of a view, and how they are connected",
        List.of(
            "VIEW name [KIND=kind] [CLASS=class] [LIMIT=n]",
            "  name   a view, or the resource to build one for",
            "  KIND   needed unless VIEWS lists the view: peer, failing, children, parents,",
            "         logical, physical, logical-physical, backbone, detail-logical,",
            "         detail-physical, children-ii or children-iii",
            "  CLASS  makes the name that of an object of this class in RODM",
            "  LIMIT  the most resources to show; " + Page.DEFAULT_LIMIT + " by default",
            "Example: VIEW 192.0.2.9 KIND=failing"));
  }

  @Override
  public int run(Invocation invocation) {
    Operands operands = invocation.operands().allow(1, "KIND", "CLASS", "LIMIT");
    if (operands.positional().isEmpty()) {
      throw new InvalidInputException("the name of a view or a resource is missing");
    }
    int limit = Page.checkLimit(operands.number("LIMIT", Page.DEFAULT_LIMIT));
    ViewId id =
        ViewId.parse(
            operands.optional("KIND"), operands.optional("CLASS"), operands.positional().get(0));
    View view = views.build(invocation.caller(), id);
    ViewTables.view(view, limit).forEach(invocation::say);
    view.messages().forEach(invocation::say);
    int total = view.resources().size();
    invocation.say(
        "NFC631I %d of %d resources of %s shown"
            .formatted(Math.min(limit, total), total, view.summary().name()));
    return 0;
  }
}
