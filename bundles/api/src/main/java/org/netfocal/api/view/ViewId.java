package org.netfocal.api.view;

import org.jspecify.annotations.Nullable;

/**
 * Names a view: a predefined one by its own object, and a dynamic one by the selected resource.
 *
 * @param className the object's class in RODM, or null to look for a view of that name, and then
 *     for the one resource that {@link Views#locate} finds
 */
public record ViewId(ViewKind kind, @Nullable String className, String objectName) {
  /** A view whose class is looked for. */
  public ViewId(ViewKind kind, String name) {
    this(kind, null, name);
  }

  /**
   * Reads an ID as users write it. With no kind it is a network view; and if there is no network
   * view of that name, an exception view serves.
   */
  public static ViewId parse(@Nullable String kind, @Nullable String className, String name) {
    return new ViewId(kind == null ? ViewKind.NETWORK : ViewKind.parse(kind), className, name);
  }
}
