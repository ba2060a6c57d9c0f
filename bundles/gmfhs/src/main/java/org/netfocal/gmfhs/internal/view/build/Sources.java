package org.netfocal.gmfhs.internal.view.build;

import java.util.Set;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.FieldId;

/**
 * What a view was built from. It is out of date once one of these fields changes on one of these
 * objects.
 *
 * @param keys IDs of objects, and the {@link Bytes} that make an object a candidate of the view
 */
public record Sources(Set<Object> keys, Set<FieldId> fields) {
  /** The key of whatever depends on which views exist. */
  public static final Object VIEW_LIST = "view list";

  public static final Sources NONE = new Sources(Set.of(), Set.of());
}
