package org.netfocal.api.layout;

import org.osgi.annotation.versioning.ProviderType;

/** Lays out a view with the {@link ViewLayout} that its LayoutType names. */
@ProviderType
public interface ViewLayouts {
  /**
   * Always positions every node. If no layout has this type, or a plugin's layout fails, the
   * default layout draws the view and the drawing has a problem that says so.
   *
   * @param layoutType 0 for the default, radial by link type
   */
  Drawing layOut(int layoutType, LayoutRequest request);
}
