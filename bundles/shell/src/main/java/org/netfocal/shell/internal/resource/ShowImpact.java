package org.netfocal.shell.internal.resource;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;

@Service
@Command(
    scope = "resource",
    name = "impact",
    description = "Says what would change if a resource failed")
public final class ShowImpact extends ResourceAction {
  @Option(name = "--limit", description = "The most to show")
  private @Nullable String limit;

  @Override
  protected int run() {
    return resource("IMPACT", "LIMIT", limit);
  }
}
