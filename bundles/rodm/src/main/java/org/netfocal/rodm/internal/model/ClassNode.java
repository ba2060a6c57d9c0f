package org.netfocal.rodm.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.ClassId;

/** A class: its place in the tree, the fields it defines, its own values and its objects. */
public final class ClassNode extends Node {
  private final ClassId id;
  private final String name;
  private final @Nullable ClassNode parent;
  private final Map<Slot, Object> contents = new LinkedHashMap<>();
  private final NavigableMap<Integer, ClassNode> children = new TreeMap<>();
  private final ObjectTable objects = new ObjectTable();
  private Map<FieldName, FieldDef> defined = Map.of();

  public ClassNode(int id, String name, @Nullable ClassNode parent) {
    this.id = new ClassId(id);
    this.name = name;
    this.parent = parent;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public ClassId id() {
    return id;
  }

  @Override
  public @Nullable ClassNode parent() {
    return parent;
  }

  @Override
  public @Nullable FieldDef field(FieldName field) {
    FieldDef own = defined.get(field);
    return own != null || parent == null ? own : parent.publicField(field);
  }

  /** A field as the subclasses and objects of this class have it. */
  @Nullable FieldDef publicField(FieldName field) {
    for (ClassNode node = this; node != null; node = node.parent) {
      FieldDef definition = node.defined.get(field);
      if (definition != null && !definition.isPrivate()) {
        return definition;
      }
    }
    return null;
  }

  @Override
  public @Nullable Object get(Slot slot) {
    return contents.get(slot);
  }

  @Override
  public List<Slot> slots() {
    return List.copyOf(contents.keySet());
  }

  @Override
  void put(Slot slot, @Nullable Object content) {
    if (content == null) {
      contents.remove(slot);
    } else {
      contents.put(slot, content);
    }
  }

  /** The fields that this class created, in order. */
  public Map<FieldName, FieldDef> defined() {
    return defined;
  }

  public ObjectTable objects() {
    return objects;
  }

  public Collection<ClassNode> subclasses() {
    return Collections.unmodifiableCollection(children.values());
  }

  /** This class and all below it, each before its subclasses. */
  public List<ClassNode> tree() {
    List<ClassNode> tree = new ArrayList<>();
    Deque<ClassNode> waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty()) {
      ClassNode next = waiting.pop();
      tree.add(next);
      next.children.descendingMap().values().forEach(waiting::push);
    }
    return tree;
  }

  /** How many classes lie above this one. */
  public int depth() {
    return parent == null ? 0 : parent.depth() + 1;
  }

  /** Whether this is UniversalClass or one of the EKG_ classes. */
  public boolean isSystem() {
    return id.value() < SystemClass.FIRST_USER_ID;
  }

  public boolean is(SystemClass system) {
    return id.value() == system.id();
  }

  void define(Map<FieldName, FieldDef> fields) {
    defined = fields;
  }

  void adopt(ClassNode child) {
    children.put(child.id.value(), child);
  }

  void disown(ClassNode child) {
    children.remove(child.id.value());
  }

  @Override
  public String toString() {
    return name;
  }
}
