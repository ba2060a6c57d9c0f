package org.netfocal.shell.internal.resource;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;

@Service
@Command(scope = "resource", name = "suspend", description = "Leaves a resource out of aggregation")
public final class SuspendResource extends ResourceAction {
  @Option(name = "--note", description = "Why")
  private @Nullable String note;

  @Option(name = "--auto", description = "Resumes it when it becomes satisfactory")
  private boolean auto;

  @Override
  protected int run() {
    return resource("SUSPEND", "AUTO", auto ? "YES" : null, "NOTE", note);
  }
}
