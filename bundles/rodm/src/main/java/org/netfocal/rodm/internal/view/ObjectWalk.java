package org.netfocal.rodm.internal.view;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmView;

/** Visits a class's objects over many short reads, so that writers are never kept waiting long. */
public final class ObjectWalk {
  private final ClassId parent;
  private final long lastNumber;
  private @Nullable ObjectId current;

  /** Covers the objects whose numbers go up to {@code lastNumber}. */
  public ObjectWalk(ClassId parent, long lastNumber) {
    this.parent = parent;
    this.lastNumber = lastNumber;
  }

  /** Visits objects until the visitor returns false, and returns whether any may be left. */
  public boolean resume(RodmView view, Predicate<ObjectId> visitor) {
    if (!view.exists(parent)) {
      return false;
    }
    for (ObjectId object : current == null ? view.objects(parent) : view.objectsAfter(current)) {
      if (object.number() > lastNumber) {
        return false;
      }
      current = object;
      if (!visitor.test(object)) {
        return true;
      }
    }
    return false;
  }

  /** The number of the object last visited, or 0. */
  public long reached() {
    return current == null ? 0 : current.number();
  }
}
