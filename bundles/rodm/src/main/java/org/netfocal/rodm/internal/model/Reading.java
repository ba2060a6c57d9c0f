package org.netfocal.rodm.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.FieldInfo;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Value;

/** What an entity's subfields read as, be they local, inherited or worked out. */
public final class Reading {
  private Reading() {}

  public static Value value(Model model, Node node, FieldDef field) {
    SystemField system = field.system();
    if (system != null && field.isComputed()) {
      return system.isIntrinsic() ? intrinsic(node, system) : live(model, node, field, system);
    }
    if (field.isLink()) {
      return node instanceof ObjectNode object
          ? links(new End(object, field.name()), field)
          : field.nullOf(Subfield.VALUE);
    }
    Object content = node.resolve(field, field.name().value());
    return content == null ? field.nullOf(Subfield.VALUE) : Stamped.valueOf(content);
  }

  public static Value subfield(Model model, Node node, FieldDef field, Subfield subfield) {
    Slot slot = field.name().slot(subfield);
    Value found =
        switch (subfield) {
          case VALUE -> value(model, node, field);
          case QUERY, CHANGE -> (Value) node.resolve(field, slot);
          case NOTIFY -> (Value) node.get(slot);
          case PREV_VAL ->
              node.resolve(field, slot) instanceof Stamped stamped ? stamped.previous() : null;
          case TIMESTAMP ->
              node.resolve(field, slot) instanceof Stamped stamped
                  ? new Value.TimeStamp(stamped.time())
                  : null;
        };
    return found == null ? field.nullOf(subfield) : found;
  }

  /** The query or change method that applies here; NullMeth if there is none. */
  public static MethodSpec method(Node node, FieldDef field, Subfield subfield) {
    return field.has(subfield)
            && node.resolve(field, field.name().slot(subfield)) instanceof MethodSpec spec
        ? spec
        : MethodSpec.NULL;
  }

  /** An Integer or Smallint field of a system class, or of one of its objects. */
  public static int number(Model model, Node node, SystemField field) {
    Value value = value(model, node, model.definition(field));
    return value instanceof Value.Smallint small ? small.value() : ((Value.Int) value).value();
  }

  /** Whether the subfield is one that the entity takes from a class above it. */
  public static boolean isInherited(Node node, FieldDef field, Subfield subfield) {
    Slot slot = field.name().slot(subfield);
    boolean neverInherited =
        subfield == Subfield.NOTIFY
            || field.isComputed()
            || (field.isLink() && slot.kind() == Slot.Kind.VALUE);
    return !neverInherited && !node.holds(field, slot);
  }

  /** Whether the entity has something of its own in the subfield. */
  public static boolean isLocal(Node node, FieldDef field, Subfield subfield) {
    if (subfield == Subfield.NOTIFY) {
      return !node.subscriptions(field.name()).isEmpty();
    }
    if (field.isLink() && subfield == Subfield.VALUE) {
      return node instanceof ObjectNode object && Links.count(new End(object, field.name())) > 0;
    }
    return field.isComputed() || node.holds(field, field.name().slot(subfield));
  }

  public static FieldInfo info(Node node, FieldDef field) {
    Set<Subfield> local = EnumSet.noneOf(Subfield.class);
    for (Subfield subfield : field.subfields()) {
      if (isLocal(node, field, subfield)) {
        local.add(subfield);
      }
    }
    SystemField system = field.system();
    DataType type =
        system == SystemField.MY_ID || system == SystemField.MY_NAME
            ? intrinsic(node, system).type()
            : field.type();
    return new FieldInfo(
        field.name().id(),
        field.name().text(),
        type,
        field.scope(),
        field.owner().id(),
        system != null,
        field.subfields(),
        Collections.unmodifiableSet(local));
  }

  /** The value of WhatIAm. */
  public static int whatItIs(Node node) {
    return node instanceof ClassNode parent
        ? 2 + (parent.objects().size() > 0 ? 1 : 0) + (parent.subclasses().isEmpty() ? 0 : 2)
        : 1;
  }

  private static Value links(End end, FieldDef field) {
    if (field.type() == DataType.OBJECT_LINK_LIST) {
      return new ListValue.ObjectLinks(Links.toValues(end));
    }
    Link link = Links.first(end);
    return link == null ? ObjectLink.NULL : link.farFrom(end.object()).toValue();
  }

  private static Value intrinsic(Node node, SystemField field) {
    ClassNode parent = node.parent();
    return switch (field) {
      case MY_PRIMARY_PARENT_ID -> parent == null ? new ClassId(0) : parent.id();
      case MY_PRIMARY_PARENT_NAME ->
          new Value.Name(DataType.SHORT_NAME, parent == null ? "" : parent.name());
      case MY_ID -> node.id();
      case MY_NAME ->
          new Value.Name(
              node instanceof ClassNode ? DataType.SHORT_NAME : DataType.OBJECT_NAME, node.name());
      case MY_CLASS_CHILDREN ->
          new ListValue.ClassIds(
              ((ClassNode) node).subclasses().stream().map(ClassNode::id).toList());
      case MY_OBJECT_CHILDREN ->
          new ListValue.ObjectIds(((ClassNode) node).objects().all().map(ObjectNode::id).toList());
      default -> Value.of(whatItIs(node));
    };
  }

  /** The fields of queues and methods that show RODM's present state. */
  private static Value live(Model model, Node node, FieldDef field, SystemField system) {
    if (!(node instanceof ObjectNode object)) {
      return field.nullOf(Subfield.VALUE);
    }
    return switch (system) {
      case USAGE_COUNT -> Value.of(model.references().usageCount(object.name()));
      case MESSAGES_ON_QUEUE -> Value.of(model.blocks().count(object));
      case ECB_POSTED -> new Value.Smallint((short) Math.min(1, model.blocks().count(object)));
      default -> subscribers(model, object, system);
    };
  }

  private static Value subscribers(Model model, ObjectNode queue, SystemField field) {
    List<ListValue.ClassLink> classes = new ArrayList<>();
    List<ObjectLink> objects = new ArrayList<>();
    List<ObjectId> deletions = new ArrayList<>();
    for (References.Subscribed subscribed : model.references().subscribers(queue.name())) {
      FieldId id = subscribed.field().id();
      if (!(subscribed.node() instanceof ObjectNode object)) {
        classes.add(new ListValue.ClassLink(subscribed.node().id().classId(), id));
      } else if (id.equals(SystemField.MY_ID.fieldId())) {
        deletions.add(object.id());
      } else {
        objects.add(new ObjectLink(object.id(), id));
      }
    }
    // Sorted, so that the answer does not depend on the order of loading.
    classes.sort(
        Comparator.comparingInt((ListValue.ClassLink link) -> link.classId().value())
            .thenComparingInt(link -> link.field().value()));
    objects.sort(
        Comparator.comparing(ObjectLink::object).thenComparingInt(link -> link.field().value()));
    Collections.sort(deletions);
    return switch (field) {
      case SUBSCRIBED_FROM_CLASS -> new ListValue.ClassLinks(classes);
      case SUBSCRIBED_FROM_OBJECT -> new ListValue.ObjectLinks(objects);
      default -> new ListValue.ObjectIds(deletions);
    };
  }
}
