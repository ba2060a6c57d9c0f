package org.netfocal.shell.internal.view;

import java.time.Duration;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.Page;
import org.netfocal.api.view.View;
import org.netfocal.api.view.ViewId;
import org.netfocal.api.view.ViewUpdate;
import org.netfocal.api.view.Views;
import org.netfocal.api.view.Watch;
import org.netfocal.formats.display.ViewTables;
import org.netfocal.shell.internal.action.ListAction;
import org.netfocal.shell.internal.rodm.ClassNames;

@Service
@Command(scope = "view", name = "show", description = "Shows a view, or follows it")
public final class ShowView extends ListAction {
  @Argument(
      name = "name",
      required = true,
      description = "A view, or the resource to build one for")
  @Completion(ViewNames.class)
  private String name = "";

  @Option(name = "--kind", aliases = "-k", description = "Needed unless view:list has the view")
  @Completion(KindNames.class)
  private @Nullable String kind;

  @Option(name = "--class", description = "Makes the name that of an object of this class")
  @Completion(ClassNames.class)
  private @Nullable String className;

  @Option(name = "--follow", aliases = "-f", description = "Goes on with its changes, until Ctrl-C")
  private boolean follow;

  @Override
  protected int run() throws InterruptedException {
    Page.checkLimit(limit);
    Views views = service(Views.class, "gmfhs");
    ViewId id = ViewId.parse(kind, className, name);
    if (!follow) {
      showWhole(views.build(caller(), id));
      return 0;
    }
    try (Watch<ViewUpdate> watch = views.open(caller(), id)) {
      while (!System.out.checkError() && !Thread.currentThread().isInterrupted()) {
        watch.next(Duration.ofSeconds(1)).ifPresent(this::showUpdate);
      }
    }
    return 0;
  }

  private void showUpdate(ViewUpdate update) {
    if (update instanceof ViewUpdate.Rebuilt rebuilt) {
      showWhole(rebuilt.view());
    } else if (update instanceof ViewUpdate.StatusChanged changed) {
      print(changed.resources().stream().map(ViewTables::change).toList());
    }
  }

  private void showWhole(View view) {
    int total = view.resources().size();
    print(ViewTables.view(view, limit));
    print(view.messages());
    print(Math.min(limit, total) + " of " + total + " resources of " + view.summary().name());
  }
}
