package org.netfocal.rodm.internal.function;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.rodm.internal.model.ClassNode;
import org.netfocal.rodm.internal.model.End;
import org.netfocal.rodm.internal.model.FieldDef;
import org.netfocal.rodm.internal.model.FieldName;
import org.netfocal.rodm.internal.model.Model;
import org.netfocal.rodm.internal.model.Node;
import org.netfocal.rodm.internal.model.ObjectNode;

/**
 * Finds what a caller named, or says what is missing.
 *
 * @param query whether something missing is only a warning
 */
record Lookup(Model model, boolean query) {
  Node node(Entity entity) {
    Node node = model.find(entity);
    if (node != null) {
      return node;
    }
    if (entity instanceof Entity.ObjectName name) {
      throw missing(
          Reason.NO_SUCH_OBJECT,
          "class "
              + node(Entity.ofClass(name.className()))
              + " has no object "
              + Names.shown(name.name()));
    }
    if (entity instanceof ObjectId id) {
      throw missing(
          Reason.NO_SUCH_OBJECT,
          "class " + node(id.classId()) + " has no object number " + id.number());
    }
    throw missing(
        Reason.NO_SUCH_CLASS,
        "there is no class "
            + (entity instanceof ClassId id ? "with ID " + id.value() : Names.shown(entity)));
  }

  ClassNode classNode(Entity entity) {
    Node node = node(entity);
    if (node instanceof ClassNode found) {
      return found;
    }
    throw missing(Reason.NO_SUCH_CLASS, node + " is an object, and a class is needed");
  }

  ObjectNode object(Entity entity) {
    Node node = node(entity);
    if (node instanceof ObjectNode found) {
      return found;
    }
    throw new RodmException(Reason.OBJECT_NEEDED, node + " is a class, and an object is needed");
  }

  FieldName fieldName(Field field) {
    FieldName name = model.fieldNames().find(field);
    if (name == null) {
      throw missing(Reason.NO_SUCH_FIELD, "no class has a field " + describe(field));
    }
    return name;
  }

  @Nullable FieldDef findField(Node node, Field field) {
    FieldName name = model.fieldNames().find(field);
    return name == null ? null : node.field(name);
  }

  FieldDef field(Node node, Field field) {
    FieldDef definition = findField(node, field);
    if (definition == null) {
      throw missing(Reason.NO_SUCH_FIELD, node + " has no field " + describe(field));
    }
    return definition;
  }

  FieldDef field(Node node, Field field, Subfield subfield) {
    FieldDef definition = field(node, field);
    if (!definition.has(subfield)) {
      throw missing(
          Reason.NO_SUCH_SUBFIELD,
          place(node, definition) + " has no " + subfield.label() + " subfield");
    }
    return definition;
  }

  /** A link field of an object. */
  End end(Entity entity, Field field) {
    ObjectNode object = object(entity);
    FieldDef definition = field(object, field);
    if (!definition.isLink()) {
      throw new RodmException(
          Reason.NOT_A_LINK_FIELD,
          place(object, definition)
              + " is of type "
              + definition.type().label()
              + ", and holds no links");
    }
    return new End(object, definition.name());
  }

  /** The entity's name, or what the caller gave if there is no such entity. */
  String describe(Entity entity) {
    return Names.shown(Objects.requireNonNullElse(model.find(entity), entity));
  }

  String describe(Field field) {
    return Names.shown(Objects.requireNonNullElse(model.fieldNames().find(field), field));
  }

  static String place(Node node, FieldDef field) {
    return "field " + field.name() + " of " + node;
  }

  RodmException missing(Reason reason, String detail) {
    return new RodmException(query ? reason.warning() : reason.outcome(), detail);
  }
}
