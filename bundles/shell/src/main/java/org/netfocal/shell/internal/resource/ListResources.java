package org.netfocal.shell.internal.resource;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.Page;
import org.netfocal.api.status.DisplayStatus;
import org.netfocal.api.status.Resource;
import org.netfocal.api.status.Resources;
import org.netfocal.formats.display.TextTable;
import org.netfocal.shell.internal.action.ListAction;

@Service
@Command(scope = "resource", name = "list", description = "Lists resources with their status")
public final class ListResources extends ListAction {
  @Option(name = "--text", description = "Only those whose name holds this text")
  private @Nullable String text;

  @Option(name = "--aggregate", description = "Only aggregates, such as devices")
  private boolean aggregate;

  @Option(name = "--real", description = "Only real resources, such as interfaces")
  private boolean real;

  @Override
  protected int run() {
    Boolean kind = aggregate == real ? null : Boolean.valueOf(aggregate);
    Page<Resource> page = service(Resources.class, "gmfhs").list(caller(), text, kind, limit);
    TextTable table = new TextTable("RESOURCE", "KIND", "STATUS");
    for (Resource resource : page.items()) {
      table.row(
          resource.name(),
          resource.aggregate() ? "aggregate" : "real",
          resource.status() + " " + DisplayStatus.describe(resource.status()));
    }
    return show(table, page, "resources");
  }
}
