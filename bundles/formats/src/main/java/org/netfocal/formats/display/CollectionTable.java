package org.netfocal.formats.display;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.netfocal.api.collection.CollectionInfo;

/** Collections as the COLLECTION command and the shell show them. */
public final class CollectionTable {
  private CollectionTable() {}

  /** A table, and then a line for each problem; nothing if there are no collections. */
  public static List<String> lines(List<CollectionInfo> collections) {
    TextTable table = new TextTable("COLLECTION", "KIND", "STATE", "MEMBERS", "SPECIFICATION");
    List<String> problems = new ArrayList<>();
    for (CollectionInfo each : collections) {
      table.row(
          each.name(),
          each.kind().label(),
          each.state().label(),
          each.members(),
          each.specification());
      String id = each.state() == CollectionInfo.State.FAILED ? "NFC661E " : "NFC662W ";
      each.problems().forEach(p -> problems.add(Display.printable(id + each.name() + ": " + p)));
    }
    return collections.isEmpty()
        ? List.of()
        : Stream.concat(table.lines().stream(), problems.stream()).toList();
  }
}
