package org.netfocal.rodm.internal.function;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Answer;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.Recipient;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmFunction;
import org.netfocal.api.rodm.Subscription;
import org.netfocal.api.rodm.Value;
import org.netfocal.rodm.internal.model.Change;
import org.netfocal.rodm.internal.model.ClassNode;
import org.netfocal.rodm.internal.model.End;
import org.netfocal.rodm.internal.model.Links;
import org.netfocal.rodm.internal.model.Model;
import org.netfocal.rodm.internal.model.ObjectNode;
import org.netfocal.rodm.internal.model.Reading;
import org.netfocal.rodm.internal.model.SystemClass;
import org.netfocal.rodm.internal.model.SystemField;

/**
 * Creating and deleting objects, which for some system classes installs a method or makes a queue.
 */
record ObjectFunctions(Scope scope) {
  private static final int MAX_NAME_NUMBER = 9_999_999;
  private static final long MAX_NUMBER = 1L << 36;

  Answer<ObjectId> create(ClassNode parent, @Nullable String name) {
    if (parent.isSystem() && !parent.is(SystemClass.UNIVERSAL)) {
      return createSystemObject(parent, Objects.requireNonNullElse(name, ""));
    }
    if (name == null) {
      return add(parent, freeName(parent));
    }
    Names.checkObject(name, scope.environment().settings().characterValidation());
    return add(parent, name);
  }

  Outcome delete(ObjectNode object) {
    ClassNode parent = object.parent();
    if (parent.is(SystemClass.QUEUE)) {
      return new Queues(scope).delete(object);
    }
    if (parent.is(SystemClass.METHOD)) {
      if (object.name().equals(MethodSpec.NULL.method())) {
        return Reason.NULL_METHOD.outcome();
      }
      int uses = scope.model().references().usageCount(object.name());
      if (uses > 0) {
        throw new RodmException(
            Reason.METHOD_IN_USE,
            "method " + object.name() + " is still used in " + uses + " places");
      }
    } else if (parent.isSystem() && !parent.is(SystemClass.UNIVERSAL)) {
      throw new RodmException(Reason.SYSTEM_OBJECT, "only RODM deletes the objects of " + parent);
    }
    return remove(object);
  }

  /** Creates an object whose name has been checked. */
  Answer<ObjectId> add(ClassNode parent, String name) {
    ObjectNode existing = parent.objects().named(name);
    if (existing != null) {
      return new Answer<>(existing.id(), Reason.OBJECT_EXISTS.outcome());
    }
    if (parent.objects().nextNumber() > MAX_NUMBER) {
      throw new RodmException(
          Reason.NO_OBJECT_ID,
          "class " + parent + " has used all its " + MAX_NUMBER + " object IDs");
    }
    scope.environment().heap().reserve(HeapGuard.ITEM_BYTES + name.length());
    int whatItWas = Reading.whatItIs(parent);
    ObjectNode object = new ObjectNode(parent, parent.objects().nextNumber(), name);
    ObjectId id = object.id();
    scope.model().make(new Change.ObjectSet(object, true));
    scope.tellObservers((observer, tx) -> observer.objectCreated(tx, id));
    return new Answer<>(
        id,
        new Notifier(scope)
            .childrenChanged(
                parent, SystemField.MY_OBJECT_CHILDREN, whatItWas, RodmFunction.CREATE_OBJECT));
  }

  /** Deletes an object of any class. */
  Outcome remove(ObjectNode object) {
    Model model = scope.model();
    requireUnlinked(object);
    scope.tellObservers((observer, tx) -> observer.objectDeleting(tx, object.id()));
    // An observer may have linked or deleted it.
    requireUnlinked(scope.lookup().object(object.id()));
    List<Subscription> watchers = object.subscriptions(model.fieldNames().of(SystemField.MY_ID));
    int whatItWas = Reading.whatItIs(object.parent());
    object.slots().forEach(slot -> model.set(object, slot, null));
    model.make(new Change.ObjectSet(object, false));
    Outcome outcome = Outcome.OK;
    for (Subscription watcher : watchers) {
      outcome = outcome.worse(new Queues(scope).sendDeletion(object, watcher));
    }
    return outcome.worse(
        new Notifier(scope)
            .childrenChanged(
                object.parent(),
                SystemField.MY_OBJECT_CHILDREN,
                whatItWas,
                RodmFunction.DELETE_OBJECT));
  }

  private Answer<ObjectId> createSystemObject(ClassNode parent, String name) {
    if (parent.is(SystemClass.QUEUE)) {
      int dot = name.lastIndexOf('.');
      Queues queues = new Queues(scope);
      return queues.create(
          queues.resolve(
              new Recipient(
                  name.substring(0, Math.max(dot, 0)), name.substring(dot + 1), Bytes.EMPTY)));
    }
    if (!parent.is(SystemClass.METHOD)) {
      throw new RodmException(Reason.SYSTEM_OBJECT, "only RODM creates the objects of " + parent);
    }
    Names.checkMethod(name);
    if (parent.objects().named(name) == null && scope.environment().methods().find(name) == null) {
      throw new RodmException(
          Reason.METHOD_CODE_ABSENT, "no running bundle provides method " + name);
    }
    Answer<ObjectId> installed = add(parent, name);
    if (!installed.outcome().is(Reason.OBJECT_EXISTS)) {
      new FieldChanges(scope)
          .changeSystemField(
              scope.lookup().node(installed.value()),
              SystemField.INSTALLER_ID,
              Value.of(scope.actor().user()),
              RodmFunction.CREATE_OBJECT);
    }
    return installed;
  }

  private String freeName(ClassNode parent) {
    Model model = scope.model();
    int number = model.counters().nextName();
    for (int tries = 0; tries < MAX_NAME_NUMBER; tries++) {
      String digits = Integer.toString(number);
      String name = "EKG" + "0".repeat(7 - digits.length()) + digits;
      number = number % MAX_NAME_NUMBER + 1;
      if (parent.objects().named(name) == null) {
        model.count(model.counters().withNextName(number));
        return name;
      }
    }
    throw new RodmException(
        Reason.NO_OBJECT_ID, "class " + parent + " has used every name that RODM can make up");
  }

  private static void requireUnlinked(ObjectNode object) {
    List<End> linked = Links.linkedEnds(object);
    if (!linked.isEmpty()) {
      throw new RodmException(
          Reason.OBJECT_IS_LINKED,
          object + " is still linked through field " + linked.get(0).field() + "; unlink it first");
    }
  }
}
