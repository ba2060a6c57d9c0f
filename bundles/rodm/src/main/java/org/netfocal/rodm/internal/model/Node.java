package org.netfocal.rodm.internal.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.Subscription;

/** A class or an object. Only {@link Model} changes one. */
public abstract sealed class Node permits ClassNode, ObjectNode {
  public abstract String name();

  public abstract EntityId id();

  /** An object's class, or a class's parent. */
  public abstract @Nullable ClassNode parent();

  /** The definition of a field that this entity has. */
  public abstract @Nullable FieldDef field(FieldName name);

  /** What this entity itself holds in a slot. */
  public abstract @Nullable Object get(Slot slot);

  /** The slots that hold something, and perhaps some that once did. */
  public abstract List<Slot> slots();

  abstract void put(Slot slot, @Nullable Object content);

  /** The nearest content of a slot, from here up to the class that defines the field. */
  public final @Nullable Object resolve(FieldDef field, Slot slot) {
    for (Node node = this; node != null; node = node.parent()) {
      Object content = node.get(slot);
      if (content != null || node == field.owner()) {
        return content;
      }
    }
    return null;
  }

  /** Whether a slot's content is this entity's own. The defining class has nothing to inherit. */
  public final boolean holds(FieldDef field, Slot slot) {
    return this == field.owner() || get(slot) != null;
  }

  /** The subscriptions made on this entity itself, oldest first. */
  public final List<Subscription> subscriptions(FieldName field) {
    return get(field.subscriptions()) instanceof ListValue.Subscriptions list
        ? list.items()
        : List.of();
  }

  public final boolean isA(ClassNode ancestor) {
    for (Node node = this; node != null; node = node.parent()) {
      if (node == ancestor) {
        return true;
      }
    }
    return false;
  }

  /** Every field that this entity has, those of the highest class first. */
  public final List<FieldDef> fields() {
    Deque<ClassNode> chain = new ArrayDeque<>();
    for (Node node = this; node != null; node = node.parent()) {
      if (node instanceof ClassNode definer) {
        chain.push(definer);
      }
    }
    return chain.stream()
        .flatMap(definer -> definer.defined().values().stream())
        .filter(definition -> definition.equals(field(definition.name())))
        .toList();
  }
}
