package org.netfocal.shell.internal.resource;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;

@Service
@Command(
    scope = "resource",
    name = "show",
    description = "Shows a resource's flags, counts and alerts")
public final class ShowResource extends ResourceAction {
  @Override
  protected int run() {
    return resource("SHOW");
  }
}
