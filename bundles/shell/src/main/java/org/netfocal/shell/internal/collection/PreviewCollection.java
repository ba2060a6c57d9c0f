package org.netfocal.shell.internal.collection;

import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.Page;
import org.netfocal.api.collection.CollectionManager;
import org.netfocal.shell.internal.action.ShellAction;

@Service
@Command(scope = "collection", name = "preview", description = "Lists what a specification selects")
public final class PreviewCollection extends ShellAction {
  @Argument(name = "specification", required = true, description = "In single quotes")
  private String specification = "";

  @Option(name = "--limit", description = "The most objects to show")
  private int limit = Page.DEFAULT_LIMIT;

  @Override
  protected int run() {
    Page<String> page =
        service(CollectionManager.class, "gmfhs").preview(caller(), specification, limit);
    print(page.items());
    print(page.items().size() + " of " + page.total() + " objects shown");
    return 0;
  }
}
