package org.netfocal.rodm.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.ObjectId;

/**
 * An object. There are millions, so it keeps only what it holds itself, in one array that
 * alternates slots and their contents.
 */
public final class ObjectNode extends Node {
  private static final Object[] NOTHING = {};

  private final ClassNode parent;
  private final long number;
  private final String name;
  private final int nameHash;
  private @Nullable Object[] pairs = NOTHING;
  private boolean stored;

  public ObjectNode(ClassNode parent, long number, String name) {
    this.parent = parent;
    this.number = number;
    this.name = name;
    this.nameHash = ObjectTable.hash(name);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public ObjectId id() {
    return ObjectId.of(parent.id(), number);
  }

  @Override
  public ClassNode parent() {
    return parent;
  }

  public long number() {
    return number;
  }

  int nameHash() {
    return nameHash;
  }

  /** Whether the store has this object; false during the transaction that creates it. */
  public boolean isStored() {
    return stored;
  }

  public void markStored() {
    stored = true;
  }

  @Override
  public @Nullable FieldDef field(FieldName field) {
    FieldDef definition = parent.publicField(field);
    SystemField system = definition == null ? null : definition.system();
    return system != null && system.isForClassesOnly() ? null : definition;
  }

  @Override
  public @Nullable Object get(Slot slot) {
    int at = indexOf(slot);
    return at < 0 ? null : pairs[at + 1];
  }

  @Override
  public List<Slot> slots() {
    List<Slot> slots = new ArrayList<>(pairs.length / 2);
    for (int at = 0; at < pairs.length; at += 2) {
      slots.add((Slot) pairs[at]);
    }
    return slots;
  }

  /** An emptied slot stays, since the store has a key for it that must go with the object. */
  @Override
  void put(Slot slot, @Nullable Object content) {
    int at = indexOf(slot);
    if (at < 0) {
      at = pairs.length;
      pairs = Arrays.copyOf(pairs, at + 2);
      pairs[at] = slot;
    }
    pairs[at + 1] = content;
  }

  private int indexOf(Slot slot) {
    for (int at = 0; at < pairs.length; at += 2) {
      if (pairs[at] == slot) {
        return at;
      }
    }
    return -1;
  }

  @Override
  public String toString() {
    return parent.name() + "." + name;
  }
}
