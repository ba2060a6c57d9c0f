package org.netfocal.shell.internal.view;

import java.util.List;
import java.util.stream.Stream;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.security.Caller;
import org.netfocal.api.status.Resource;
import org.netfocal.api.status.Resources;
import org.netfocal.api.view.ViewSummary;
import org.netfocal.api.view.Views;
import org.netfocal.shell.internal.action.NameCompleter;

/** Completes the views of the list, and the aggregates, which most dynamic views are built for. */
@Service
public final class ViewNames extends NameCompleter {
  private static final int MOST_AGGREGATES = 1000;

  @Override
  protected List<String> names(Caller caller) {
    List<ViewSummary> views = services.get(Views.class, "gmfhs").list(caller).views();
    List<Resource> aggregates =
        services.get(Resources.class, "gmfhs").list(caller, null, true, MOST_AGGREGATES).items();
    return Stream.concat(
            views.stream().map(ViewSummary::name), aggregates.stream().map(Resource::name))
        .toList();
  }
}
