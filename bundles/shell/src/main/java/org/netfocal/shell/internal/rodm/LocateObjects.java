package org.netfocal.shell.internal.rodm;

import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.jspecify.annotations.Nullable;

@Service
@Command(scope = "rodm", name = "locate", description = "Finds objects by an indexed field")
public final class LocateObjects extends ViewAction {
  @Argument(index = 0, name = "field", required = true, description = "The indexed field")
  @Completion(FieldNames.class)
  private String field = "";

  @Argument(index = 1, name = "value", required = true, description = "The value to find")
  private String value = "";

  @Option(
      name = "--type",
      description = "charvar, or for an item of an IndexList indexlist or indexhex")
  @Completion(
      value = StringsCompleter.class,
      values = {"charvar", "indexlist", "indexhex"})
  private @Nullable String type;

  @Override
  protected int run() {
    return view("LOCATE", "FIELD", field, "VALUE", value, "TYPE", type);
  }
}
