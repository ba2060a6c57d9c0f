package org.netfocal.shell.internal.rodm;

import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Completion;

/** A command about a class, or one of its objects. */
public abstract class EntityAction extends ViewAction {
  @Argument(index = 0, name = "class", required = true, description = "The class")
  @Completion(ClassNames.class)
  protected String className = "";
}
