package org.netfocal.shell.internal.collection;

import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.collection.BuildResult;
import org.netfocal.api.collection.ViewBuilder;
import org.netfocal.shell.internal.action.ShellAction;

@Service
@Command(scope = "bldviews", name = "delete", description = "Deletes views, as DELVIEWS does")
public final class DeleteViews extends ShellAction {
  @Argument(name = "name", required = true, description = "A name, or in quotes a prefix and *")
  private String name = "";

  @Option(name = "--type", description = "network, peer, excp, backbone, lc, pc, mdl or mdp")
  private @Nullable String type;

  @Override
  protected int run() {
    BuildResult result = service(ViewBuilder.class, "gmfhs").deleteViews(caller(), name, type);
    print(result.listing());
    return result.returnCode();
  }
}
