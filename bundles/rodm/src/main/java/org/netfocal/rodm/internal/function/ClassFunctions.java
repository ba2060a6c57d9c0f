package org.netfocal.rodm.internal.function;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.netfocal.api.rodm.Answer;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmFunction;
import org.netfocal.rodm.internal.model.Change;
import org.netfocal.rodm.internal.model.ClassNode;
import org.netfocal.rodm.internal.model.Model;
import org.netfocal.rodm.internal.model.Reading;
import org.netfocal.rodm.internal.model.SystemClass;
import org.netfocal.rodm.internal.model.SystemField;

/** Creating and deleting classes. */
record ClassFunctions(Scope scope) {
  static final int MAX_DEPTH = 1000;

  /** A class's ID is the top 24 bits of its objects' IDs. */
  private static final int MAX_ID = (1 << 24) - 1;

  Answer<ClassId> create(ClassNode parent, String name) {
    Model model = scope.model();
    Names.checkClass(name, scope.environment().settings().characterValidation());
    if (model.classNamed(name) != null) {
      throw new RodmException(Reason.CLASS_EXISTS, "class " + name + " exists already");
    }
    if (parent.isSystem() && !parent.is(SystemClass.UNIVERSAL)) {
      throw new RodmException(
          Reason.SUBCLASS_OF_SYSTEM_CLASS, "system class " + parent + " cannot have subclasses");
    }
    int id = model.counters().nextClassId();
    if (id > MAX_ID || parent.depth() >= MAX_DEPTH) {
      throw new RodmException(
          Reason.NO_CLASS_ID,
          "classes are limited to "
              + MAX_DEPTH
              + " levels, and "
              + MAX_ID
              + " between cold starts");
    }
    scope.environment().heap().reserve(10 * HeapGuard.ITEM_BYTES);
    int whatItWas = Reading.whatItIs(parent);
    ClassNode created = new ClassNode(id, name, parent);
    model.count(model.counters().withNextClassId(id + 1));
    model.make(new Change.ClassSet(created, true));
    return new Answer<>(
        created.id(), announce(created, parent, whatItWas, RodmFunction.CREATE_CLASS));
  }

  Outcome delete(ClassNode target) {
    if (target.isSystem()) {
      throw new RodmException(Reason.SYSTEM_CLASS, "system class " + target + " cannot be deleted");
    }
    if (target.objects().size() > 0 || !target.subclasses().isEmpty()) {
      throw new RodmException(
          Reason.CLASS_HAS_CHILDREN,
          "class "
              + target
              + " still has "
              + target.objects().size()
              + " objects and "
              + target.subclasses().size()
              + " subclasses");
    }
    ClassNode parent = requireNonNull(target.parent());
    int whatItWas = Reading.whatItIs(parent);
    target.slots().forEach(slot -> scope.model().set(target, slot, null));
    scope.model().make(new Change.FieldsSet(target, target.defined(), Map.of()));
    scope.model().make(new Change.ClassSet(target, false));
    return announce(target, parent, whatItWas, RodmFunction.DELETE_CLASS);
  }

  private Outcome announce(
      ClassNode child, ClassNode parent, int whatItWas, RodmFunction function) {
    scope.tellObservers((observer, tx) -> observer.structureChanged(tx, child.id()));
    return new Notifier(scope)
        .childrenChanged(parent, SystemField.MY_CLASS_CHILDREN, whatItWas, function);
  }
}
