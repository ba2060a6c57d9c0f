package org.netfocal.shell.internal.resource;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;

@Service
@Command(scope = "resource", name = "thresholds", description = "Sets an aggregate's thresholds")
public final class SetThresholds extends ResourceAction {
  @Option(name = "--degraded", description = "Exceptions that make it degraded")
  private @Nullable String degraded;

  @Option(name = "--severe", description = "Those that make it severely degraded")
  private @Nullable String severe;

  @Option(name = "--unsat", description = "Those that make it unsatisfactory")
  private @Nullable String unsat;

  @Override
  protected int run() {
    return resource("THRESHOLDS", "DEGRADED", degraded, "SEVERE", severe, "UNSAT", unsat);
  }
}
