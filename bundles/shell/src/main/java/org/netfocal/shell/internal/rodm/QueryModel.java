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
    name = "query",
    description = "Shows the fields of classes or objects; * in a name matches anything")
public final class QueryModel extends EntityAction {
  @Argument(index = 1, name = "object", description = "The objects; the class if not given")
  private @Nullable String object;

  @Option(name = "--field", aliases = "-f", description = "Only the fields of this name")
  @Completion(FieldNames.class)
  private @Nullable String field;

  @Option(name = "--where", description = "A condition, such as \"Status <> 129 AND Site = Paris\"")
  private @Nullable String where;

  @Option(name = "--traverse", description = "A link field; shows the objects at its far ends")
  @Completion(FieldNames.class)
  private @Nullable String traverse;

  @Option(name = "--having", description = "A condition on the objects at the far ends")
  private @Nullable String having;

  @Option(name = "--detail", description = "What to show of each field: data, struct, hex or none")
  @Completion(
      value = StringsCompleter.class,
      values = {"data", "struct", "hex", "none"})
  private @Nullable String detail;

  @Option(
      name = "--subfields",
      description = "What to show of each subfield: none, data, struct or hex")
  @Completion(
      value = StringsCompleter.class,
      values = {"none", "data", "struct", "hex"})
  private @Nullable String subfields;

  @Option(name = "--limit", aliases = "-n", description = "The most lines to show (5000)")
  private @Nullable String limit;

  @Override
  protected int run() {
    return view(
        "QUERY",
        "CLASS",
        className,
        "OBJECT",
        object,
        "FIELD",
        field,
        "WHERE",
        where,
        "TRAVERSE",
        traverse,
        "HAVING",
        having,
        "DETAIL",
        detail,
        "SUBFIELDS",
        subfields,
        "LIMIT",
        limit);
  }
}
