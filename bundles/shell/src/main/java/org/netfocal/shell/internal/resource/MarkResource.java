package org.netfocal.shell.internal.resource;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;

@Service
@Command(scope = "resource", name = "mark", description = "Marks a resource")
public final class MarkResource extends ResourceAction {
  @Option(name = "--note", description = "Why")
  private @Nullable String note;

  @Option(name = "--off", description = "Takes the mark off")
  private boolean off;

  @Override
  protected int run() {
    return resource(off ? "UNMARK" : "MARK", "NOTE", note);
  }
}
