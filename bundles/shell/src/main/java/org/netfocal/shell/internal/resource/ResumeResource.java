package org.netfocal.shell.internal.resource;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;

@Service
@Command(
    scope = "resource",
    name = "resume",
    description = "Brings a resource back into aggregation")
public final class ResumeResource extends ResourceAction {
  @Option(name = "--note", description = "Why")
  private @Nullable String note;

  @Override
  protected int run() {
    return resource("RESUME", "NOTE", note);
  }
}
