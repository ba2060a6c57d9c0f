package org.netfocal.shell.internal.resource;

import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Option;
import org.jspecify.annotations.Nullable;
import org.netfocal.shell.internal.rodm.ViewAction;

/** A shell command that is one function of the RESOURCE command. */
public abstract class ResourceAction extends ViewAction {
  @Argument(
      name = "name",
      required = true,
      description = "The display name, or with --class the object's name")
  private String name = "";

  @Option(name = "--class", description = "The resource's class in RODM")
  private @Nullable String className;

  /** Runs the function with pairs of a keyword and its value, leaving out those with no value. */
  protected final int resource(String function, @Nullable String... pairs) {
    String ofClass = className == null ? "" : " CLASS=" + quoted(className);
    return command("RESOURCE " + function + " " + quoted(name) + ofClass, pairs);
  }
}
