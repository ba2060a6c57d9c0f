package org.netfocal.shell.internal.collection;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.Page;
import org.netfocal.api.collection.CollectionInfo;
import org.netfocal.api.collection.CollectionManager;
import org.netfocal.formats.display.CollectionTable;
import org.netfocal.shell.internal.action.ShellAction;

@Service
@Command(scope = "collection", name = "list", description = "Lists collections and their problems")
public final class ListCollections extends ShellAction {
  @Option(name = "--limit", description = "The most collections to show")
  private int limit = Page.DEFAULT_LIMIT;

  @Override
  protected int run() {
    Page<CollectionInfo> page = service(CollectionManager.class, "gmfhs").list(caller(), limit);
    print(CollectionTable.lines(page.items()));
    print(page.items().size() + " of " + page.total() + " collections shown");
    return 0;
  }
}
