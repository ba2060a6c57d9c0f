package org.netfocal.shell.internal.resource;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;

@Service
@Command(scope = "resource", name = "explain", description = "Says why a resource has its status")
public final class ExplainResource extends ResourceAction {
  @Option(name = "--limit", description = "The most to show")
  private @Nullable String limit;

  @Override
  protected int run() {
    return resource("EXPLAIN", "LIMIT", limit);
  }
}
