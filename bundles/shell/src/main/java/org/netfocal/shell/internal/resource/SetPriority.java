package org.netfocal.shell.internal.resource;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;

@Service
@Command(
    scope = "resource",
    name = "priority",
    description = "Sets a real resource's aggregation priority")
public final class SetPriority extends ResourceAction {
  @Option(name = "--value", description = "From -2 to 9")
  private @Nullable String value;

  @Override
  protected int run() {
    return resource("PRIORITY", "VALUE", value);
  }
}
