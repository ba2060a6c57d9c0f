package org.netfocal.shell.internal.rodm;

import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.jspecify.annotations.Nullable;

@Service
@Command(scope = "rodm", name = "change", description = "Changes a field or a subfield")
public final class ChangeField extends EntityAction {
  @Option(name = "--object", aliases = "-o", description = "The object; the class if not given")
  private @Nullable String object;

  @Argument(index = 1, name = "field", required = true, description = "The field")
  @Completion(FieldNames.class)
  private String field = "";

  @Argument(
      index = 2,
      name = "value",
      required = true,
      description = "Text, a number or hex digits, as the field's type needs")
  private String value = "";

  @Option(name = "--subfield", description = "Writes this subfield, and runs no method")
  @Completion(SubfieldNames.class)
  private @Nullable String subfield;

  @Option(name = "--update", description = "For an IndexList: add, delete or replace the items")
  @Completion(
      value = StringsCompleter.class,
      values = {"add", "delete", "replace"})
  private @Nullable String update;

  @Override
  protected int run() {
    return view(
        "CHANGE",
        "CLASS",
        className,
        "OBJECT",
        object,
        "FIELD",
        field,
        "VALUE",
        value,
        "SUBFIELD",
        subfield,
        "UPDATE",
        update);
  }
}
