package org.netfocal.gmfhs.internal.view.build;

import org.jspecify.annotations.Nullable;
import org.netfocal.api.layout.ObjectParameters;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.view.ViewResource;

/**
 * A member of a view, ready to be connected.
 *
 * @param resource null if span of control hides it, and it is drawn as a null node or link
 * @param link whether it is drawn as a line
 */
record Member(
    ObjectId object, @Nullable ViewResource resource, boolean link, ObjectParameters parameters) {

  String id() {
    return resource != null ? resource.id() : anonymousId(object);
  }

  /** Stays the same while a view is open, and gives away no name. */
  static String anonymousId(ObjectId object) {
    return "~" + Long.toHexString(object.value());
  }
}
