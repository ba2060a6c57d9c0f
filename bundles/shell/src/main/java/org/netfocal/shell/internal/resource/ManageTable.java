package org.netfocal.shell.internal.resource;

import java.io.IOException;
import java.io.InputStream;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.status.StatusTables;
import org.netfocal.shell.internal.action.ShellAction;

@Service
@Command(scope = "resource", name = "table", description = "Shows or replaces a status table")
public final class ManageTable extends ShellAction {
  @Argument(
      index = 0,
      name = "table",
      required = true,
      description = "DUIFSMT, DUIFEUSR or DUIFEIBM")
  private String table = "";

  @Argument(index = 1, name = "file", description = "The new table, or - for standard input")
  private @Nullable String source;

  @Override
  protected int run() throws IOException {
    StatusTables tables = service(StatusTables.class, "gmfhs");
    if (source == null) {
      print(tables.source(caller(), table));
      return 0;
    }
    try (InputStream in = open(source)) {
      print(tables.replace(caller(), table, in.readNBytes(StatusTables.MAX_BYTES + 1)));
    }
    return 0;
  }
}
