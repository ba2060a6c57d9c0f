package org.netfocal.shell.internal.action;

import org.apache.karaf.shell.api.action.Option;
import org.netfocal.api.Page;
import org.netfocal.formats.display.TextTable;

/** A command that shows the first items of a result as a table. */
public abstract class ListAction extends ShellAction {
  @Option(name = "--limit", aliases = "-n", description = "The most items to show, up to 100000")
  protected int limit = Page.DEFAULT_LIMIT;

  /** Prints the table, then how many of the items it holds. */
  protected final int show(TextTable table, Page<?> page, String items) {
    print(table.lines());
    print(page.items().size() + " of " + page.total() + " " + items);
    return 0;
  }
}
