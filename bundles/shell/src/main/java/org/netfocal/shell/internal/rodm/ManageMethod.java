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
    name = "method",
    description = "Triggers, installs, deletes or refreshes a method")
public final class ManageMethod extends ViewAction {
  @Argument(
      index = 0,
      name = "action",
      required = true,
      description = "trigger, install, delete or replace")
  @Completion(
      value = StringsCompleter.class,
      values = {"trigger", "install", "delete", "replace"})
  private String action = "";

  @Argument(
      index = 1,
      name = "name",
      required = true,
      description = "The method, or with --class the field that holds a named method")
  private String name = "";

  @Option(name = "--class", description = "The class of a named method")
  @Completion(ClassNames.class)
  private @Nullable String className;

  @Option(name = "--object", aliases = "-o", description = "The object of a named method")
  private @Nullable String object;

  @Option(name = "--parms", description = "As in a loader file, such as \"((INTEGER) 1)\"")
  private @Nullable String parameters;

  @Override
  protected int run() {
    return view(
        "METHOD " + quoted(action),
        className == null ? "NAME" : "FIELD",
        name,
        "CLASS",
        className,
        "OBJECT",
        object,
        "PARMS",
        parameters);
  }
}
