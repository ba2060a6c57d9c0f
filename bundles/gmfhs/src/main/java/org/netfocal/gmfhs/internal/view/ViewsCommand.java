package org.netfocal.gmfhs.internal.view;

import java.util.List;
import org.netfocal.api.Page;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.security.Role;
import org.netfocal.api.view.ViewList;
import org.netfocal.api.view.ViewSummary;
import org.netfocal.api.view.Views;
import org.netfocal.formats.display.ViewTables;

/** The VIEWS command. */
public final class ViewsCommand implements Command {
  private final Views views;

  public ViewsCommand(Views views) {
    this.views = views;
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "VIEWS",
        Role.VIEWER,
        "Lists the network and exception views",
        List.of(
            "VIEWS [LIMIT=n]",
            "  LIMIT  the most views to show; " + Page.DEFAULT_LIMIT + " by default"));
  }

  @Override
  public int run(Invocation invocation) {
    int limit = invocation.operands().allow(0, "LIMIT").number("LIMIT", Page.DEFAULT_LIMIT);
    ViewList list = views.list(invocation.caller());
    List<ViewSummary> shown = list.views().stream().limit(Page.checkLimit(limit)).toList();
    ViewTables.summaries(shown).forEach(invocation::say);
    list.messages().forEach(invocation::say);
    invocation.say("NFC630I " + shown.size() + " of " + list.views().size() + " views shown");
    return 0;
  }
}
