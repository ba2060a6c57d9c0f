package org.netfocal.shell.internal.view;

import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.Page;
import org.netfocal.api.view.ViewList;
import org.netfocal.api.view.ViewSummary;
import org.netfocal.api.view.Views;
import org.netfocal.formats.display.ViewTables;
import org.netfocal.shell.internal.action.ListAction;

@Service
@Command(scope = "view", name = "list", description = "Lists the network and exception views")
public final class ListViews extends ListAction {
  @Override
  protected int run() {
    ViewList list = service(Views.class, "gmfhs").list(caller());
    List<ViewSummary> shown = list.views().stream().limit(Page.checkLimit(limit)).toList();
    print(ViewTables.summaries(shown));
    print(list.messages());
    print(shown.size() + " of " + list.views().size() + " views");
    return 0;
  }
}
