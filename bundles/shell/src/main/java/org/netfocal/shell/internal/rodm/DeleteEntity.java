package org.netfocal.shell.internal.rodm;

import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;

@Service
@Command(
    scope = "rodm",
    name = "delete",
    description = "Deletes an object, a field, or a class that has no children")
public final class DeleteEntity extends EntityAction {
  @Argument(index = 1, name = "object", description = "The object to delete")
  private @Nullable String object;

  @Option(name = "--field", aliases = "-f", description = "The field to delete from the class")
  @Completion(FieldNames.class)
  private @Nullable String field;

  @Override
  protected int run() {
    return view("DELETE", "CLASS", className, "OBJECT", object, "FIELD", field);
  }
}
