package org.netfocal.shell.internal.collection;

import java.util.List;
import java.util.Optional;
import org.apache.karaf.shell.api.action.Argument;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.collection.CollectionInfo;
import org.netfocal.api.collection.CollectionKind;
import org.netfocal.api.collection.CollectionManager;
import org.netfocal.formats.display.CollectionTable;
import org.netfocal.shell.internal.action.ShellAction;

/** A command on one collection. */
public abstract class CollectionAction extends ShellAction {
  @Argument(index = 0, name = "kind", required = true, description = "view or aggregate")
  private String kind = "";

  @Argument(index = 1, name = "name", required = true, description = "The collection's name")
  private String name = "";

  /** Returns the lines to print, or nothing if there is no such collection. */
  abstract Optional<List<String>> act(CollectionManager manager, CollectionKind kind, String name);

  @Override
  protected final int run() {
    print(
        act(service(CollectionManager.class, "gmfhs"), CollectionKind.parse(kind), name)
            .orElseThrow(
                () -> new InvalidInputException("there is no " + kind + " collection " + name)));
    return 0;
  }

  static List<String> lines(CollectionInfo info) {
    return CollectionTable.lines(List.of(info));
  }
}
