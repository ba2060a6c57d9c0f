package org.netfocal.shell.internal.view;

import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.Page;
import org.netfocal.api.view.ViewKind;
import org.netfocal.api.view.Views;
import org.netfocal.formats.display.ViewTables;
import org.netfocal.shell.internal.action.ListAction;

@Service
@Command(scope = "view", name = "locate", description = "Finds resources, and lists their views")
public final class LocateResource extends ListAction {
  @Argument(name = "name", required = true, description = "A display name or a LocateName")
  private String name = "";

  @Option(name = "--kinds", aliases = "-k", description = "Only these kinds, with commas between")
  @Completion(KindNames.class)
  private @Nullable String kinds;

  @Override
  protected int run() {
    Page<Views.Located> found =
        service(Views.class, "gmfhs").locate(caller(), name, ViewKind.parseAll(kinds), limit);
    print(ViewTables.located(found.items()));
    print(found.items().size() + " of " + found.total() + " resources");
    return 0;
  }
}
