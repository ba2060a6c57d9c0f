package org.netfocal.rodm.internal.loader;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.FieldInfo;
import org.netfocal.api.rodm.LinkEnd;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.Transaction;

/**
 * Deletes an object or a class with all that holds it in place. It does only so much in one
 * transaction, so that deleting millions of objects holds up no one else.
 */
final class ForcedDeletion {
  static final int CHANGES_PER_TRANSACTION = 10_000;

  private final Transaction tx;
  private int allowance = CHANGES_PER_TRANSACTION;

  ForcedDeletion(Transaction tx) {
    this.tx = tx;
  }

  /** Returns whether the class is gone; if not, the rest is for another transaction. */
  boolean deleteClass(Entity target) {
    // Trying first means that a caller who may not delete the class deletes nothing below it.
    if (deleted(() -> tx.deleteClass(target), Reason.CLASS_HAS_CHILDREN)) {
      return true;
    }
    if (tx.isSystem(target)) {
      throw new RodmException(Reason.SYSTEM_CLASS, target + " is a system class");
    }
    List<ClassId> tree = new ArrayList<>(tx.classTree(target));
    Collections.reverse(tree);
    for (ClassId id : tree) {
      for (ObjectId object : firstFew(tx.objects(id))) {
        if (!deleteObject(object)) {
          return false;
        }
      }
      if (tx.objectCount(id) > 0) {
        return false;
      }
      tx.deleteClass(id);
    }
    return true;
  }

  /** Returns whether the object is gone; if not, the rest is for another transaction. */
  boolean deleteObject(Entity object) {
    if (!tx.exists(object) || tx.isSystem(object)) {
      if (deleted(() -> tx.deleteObject(object), Reason.OBJECT_IS_LINKED)) {
        return true;
      }
    }
    for (FieldInfo field : tx.localFields(object)) {
      if (field.type().isLink()) {
        LinkEnd near = new LinkEnd(object, field.id());
        for (ObjectLink far : firstFew(tx.links(object, field.id()))) {
          tx.unlinkNoTrigger(near, new LinkEnd(far.object(), far.field()));
          allowance--;
        }
      }
    }
    if (allowance <= 0) {
      return false;
    }
    allowance--;
    tx.deleteObject(object);
    return true;
  }

  private <T> List<T> firstFew(Iterable<T> all) {
    List<T> few = new ArrayList<>();
    for (Iterator<T> each = all.iterator(); few.size() < allowance && each.hasNext(); ) {
      few.add(each.next());
    }
    return few;
  }

  private static boolean deleted(Runnable deletion, Reason obstacle) {
    try {
      deletion.run();
      return true;
    } catch (RodmException e) {
      if (!e.is(obstacle)) {
        throw e;
      }
      return false;
    }
  }
}
