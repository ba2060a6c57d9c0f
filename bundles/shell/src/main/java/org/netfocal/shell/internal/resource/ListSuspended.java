package org.netfocal.shell.internal.resource;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.netfocal.shell.internal.rodm.ViewAction;

@Service
@Command(scope = "resource", name = "suspended", description = "Lists the suspended resources")
public final class ListSuspended extends ViewAction {
  @Option(name = "--limit", description = "The most to show")
  private @Nullable String limit;

  @Override
  protected int run() {
    return command("RESOURCE SUSPENDED", "LIMIT", limit);
  }
}
