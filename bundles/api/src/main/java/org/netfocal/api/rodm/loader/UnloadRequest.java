package org.netfocal.api.rodm.loader;

import java.util.List;

/**
 * What to unload.
 *
 * @param classes where to start; none stands for UniversalClass
 * @param objects the names of the only objects to take; none stands for all
 * @param subclasses whether the classes below are taken too
 * @param reportOnly whether to count, and write nothing
 * @param spacious whether a blank line follows each class and each object's values
 */
public record UnloadRequest(
    List<String> classes,
    List<String> objects,
    boolean subclasses,
    boolean reportOnly,
    boolean spacious) {
  /** The whole model. */
  public static final UnloadRequest ALL =
      new UnloadRequest(List.of(), List.of(), true, false, false);

  public UnloadRequest {
    classes = List.copyOf(classes);
    objects = List.copyOf(objects);
  }

  /** A class, all below it, and their objects. */
  public static UnloadRequest subtree(String className) {
    return new UnloadRequest(List.of(className), List.of(), true, false, false);
  }
}
