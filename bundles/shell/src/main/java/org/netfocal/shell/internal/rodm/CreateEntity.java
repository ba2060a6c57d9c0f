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
    name = "create",
    description = "Creates an object, a subclass or a field of a class")
public final class CreateEntity extends EntityAction {
  @Argument(index = 1, name = "object", description = "The name of a new object")
  private @Nullable String object;

  @Option(name = "--child", description = "The name of a new subclass")
  private @Nullable String child;

  @Option(name = "--field", aliases = "-f", description = "The name of a new field")
  private @Nullable String field;

  @Option(name = "--type", description = "The field's type, such as CHARVAR or INTEGER")
  private @Nullable String type;

  @Option(name = "--scope", description = "The field's scope: public, private or indexed")
  @Completion(
      value = StringsCompleter.class,
      values = {"public", "private", "indexed"})
  private @Nullable String scope;

  @Override
  protected int run() {
    return view(
        "CREATE", "CLASS", className, "OBJECT", object, "CHILD", child, "FIELD", field, "TYPE",
        type, "SCOPE", scope);
  }
}
