package org.netfocal.shell.internal.rodm;

import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.jspecify.annotations.Nullable;

@Service
@Command(
    scope = "rodm",
    name = "subfield",
    description = "Creates or deletes a subfield, or makes it inherit again")
public final class ManageSubfield extends EntityAction {
  @Option(name = "--object", aliases = "-o", description = "The object; the class if not given")
  private @Nullable String object;

  @Argument(index = 1, name = "field", required = true, description = "The field")
  @Completion(FieldNames.class)
  private String field = "";

  @Argument(index = 2, name = "subfield", required = true, description = "The subfield")
  @Completion(SubfieldNames.class)
  private String subfield = "";

  @Argument(index = 3, name = "action", required = true, description = "create, delete or revert")
  @Completion(
      value = StringsCompleter.class,
      values = {"create", "delete", "revert"})
  private String action = "";

  @Override
  protected int run() {
    return view(
        "SUBFIELD " + quoted(action),
        "CLASS",
        className,
        "OBJECT",
        object,
        "FIELD",
        field,
        "SUBFIELD",
        subfield);
  }
}
