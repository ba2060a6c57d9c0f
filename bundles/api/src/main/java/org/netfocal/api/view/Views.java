package org.netfocal.api.view;

import java.util.List;
import java.util.Set;
import org.netfocal.api.LimitExceededException;
import org.netfocal.api.Page;
import org.netfocal.api.security.Caller;
import org.osgi.annotation.versioning.ProviderType;

/** Builds views from RODM. Every call needs the viewer role, and obeys span of control. */
@ProviderType
public interface Views {
  /** The most resources in one view. */
  int MAX_RESOURCES = 20_000;

  /** The most views and view lists that may be open at once. */
  int MAX_OPEN = 1_000;

  /** A resource, and views that show it or are built from it. */
  record Located(ViewResource resource, List<ViewSummary> views) {
    public Located {
      views = List.copyOf(views);
    }
  }

  ViewList list(Caller caller);

  /**
   * Builds a view as it is now.
   *
   * @throws NoSuchViewException if it does not exist, or is not enabled for the selected resource
   * @throws LimitExceededException past {@link #MAX_RESOURCES}, except that a view of exceptions or
   *     failing resources is cut short and says so
   */
  View build(Caller caller, ViewId view);

  /**
   * The views of these kinds that the resource is in, or that would show something if built for it.
   */
  Located viewsOf(Caller caller, String className, String objectName, Set<ViewKind> kinds);

  /** The resources with this LocateName or DisplayResourceName, each with its {@link #viewsOf}. */
  Page<Located> locate(Caller caller, String name, Set<ViewKind> kinds, int limit);

  /** Opens a view, or fails as {@link #build} does. The caller must close it. */
  Watch<ViewUpdate> open(Caller caller, ViewId view);

  /** Follows the {@link #list}. The caller must close it. */
  Watch<ViewList> openList(Caller caller);
}
