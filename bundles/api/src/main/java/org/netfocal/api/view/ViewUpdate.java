package org.netfocal.api.view;

import java.util.List;

/** What has become of an open view. */
public sealed interface ViewUpdate {
  /** The whole view: at first, and whenever its members, links, names or positions change. */
  record Rebuilt(View view) implements ViewUpdate {}

  /** The members whose status or flags have changed. All else is as it was. */
  record StatusChanged(List<ViewResource> resources) implements ViewUpdate {
    public StatusChanged {
      resources = List.copyOf(resources);
    }
  }
}
