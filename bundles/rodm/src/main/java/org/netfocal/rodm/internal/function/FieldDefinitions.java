package org.netfocal.rodm.internal.function;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.netfocal.api.rodm.Answer;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.FieldScope;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.rodm.internal.model.Change;
import org.netfocal.rodm.internal.model.ClassNode;
import org.netfocal.rodm.internal.model.FieldDef;
import org.netfocal.rodm.internal.model.FieldName;
import org.netfocal.rodm.internal.model.FieldNames;
import org.netfocal.rodm.internal.model.Model;
import org.netfocal.rodm.internal.model.Slot;
import org.netfocal.rodm.internal.model.Stamped;

/** Creating and deleting fields and subfields. */
record FieldDefinitions(Scope scope) {
  Answer<FieldId> create(
      ClassNode owner, String text, DataType type, FieldScope fieldScope, Set<Subfield> wanted) {
    Model model = scope.model();
    Names.checkField(text, scope.environment().settings().characterValidation());
    if (type.reserved()) {
      throw new RodmException(
          Reason.RESERVED_TYPE,
          "field " + text + " cannot be of the reserved type " + type.label());
    }
    if (fieldScope == FieldScope.PUBLIC_INDEXED
        && type != DataType.CHAR_VAR
        && type != DataType.INDEX_LIST) {
      throw new RodmException(
          Reason.NOT_INDEXABLE,
          "field "
              + text
              + " is of type "
              + type.label()
              + "; only CharVar and IndexList can be indexed");
    }
    FieldName name = nameOf(text);
    FieldDef existing = owner.field(name);
    if (existing != null) {
      requireSameType(existing, type);
      return new Answer<>(name.id(), Reason.FIELD_EXISTS.outcome());
    }
    scope.environment().heap().reserve(10 * HeapGuard.ITEM_BYTES);
    FieldDef field = new FieldDef(name, owner, type, fieldScope, valid(type, wanted), null);
    List<FieldDef> below =
        field.isPrivate()
            ? List.of()
            : owner.tree().stream()
                .map(node -> node.defined().get(name))
                .filter(Objects::nonNull)
                .toList();
    below.forEach(lower -> merge(lower, field));
    model.make(Model.defining(field));
    announce(owner);
    Outcome outcome =
        !below.isEmpty()
            ? Reason.FIELD_MERGED.outcome()
            : field.subfields().containsAll(wanted) ? Outcome.OK : Reason.BAD_SUBFIELDS.warning();
    return new Answer<>(name.id(), outcome);
  }

  Outcome delete(ClassNode owner, Field target) {
    FieldDef field = scope.lookup().field(owner, target);
    if (field.system() != null) {
      throw new RodmException(
          Reason.SYSTEM_FIELD_STAYS, "system field " + field.name() + " cannot be deleted");
    }
    requireOwner(owner, field);
    for (ClassNode holder : holdersWithoutObjects(field)) {
      for (Subfield subfield : field.subfields()) {
        scope.model().set(holder, field.name().slot(subfield), null);
      }
    }
    scope.model().make(Model.undefining(field));
    announce(owner);
    return Outcome.OK;
  }

  Outcome createSubfields(ClassNode owner, Field target, Set<Subfield> wanted) {
    FieldDef field = scope.lookup().field(owner, target);
    requireSome(wanted);
    if (field.system() != null) {
      if (field.subfields().containsAll(wanted)) {
        return Reason.SUBFIELD_EXISTS.outcome();
      }
      throw new RodmException(
          Reason.NO_SUBFIELD_ON_SYSTEM_FIELD,
          "system field " + field.name() + " cannot be given other subfields");
    }
    requireOwner(owner, field);
    Set<Subfield> all = valid(field.type(), wanted);
    all.addAll(field.subfields());
    redefine(field, all);
    if (!all.containsAll(wanted)) {
      throw new KeptFailure(
          Reason.BAD_SUBFIELDS.outcome(),
          "link field " + field.name() + " can have no query or prev_val subfield");
    }
    return Collections.disjoint(field.subfields(), wanted)
        ? Outcome.OK
        : Reason.SUBFIELD_EXISTS.outcome();
  }

  Outcome deleteSubfields(ClassNode owner, Field target, Set<Subfield> unwanted) {
    FieldDef field = scope.lookup().field(owner, target);
    requireSome(unwanted);
    if (field.system() != null) {
      throw new RodmException(
          Reason.SYSTEM_SUBFIELD_STAYS,
          "the subfields of system field " + field.name() + " cannot be deleted");
    }
    requireOwner(owner, field);
    if (unwanted.contains(Subfield.VALUE)) {
      throw new RodmException(
          Reason.VALUE_SUBFIELD_STAYS,
          "the value subfield of " + field.name() + " goes only with the field");
    }
    for (ClassNode holder : holdersWithoutObjects(field)) {
      unwanted.forEach(subfield -> clear(holder, field.name().slot(subfield), subfield));
    }
    Set<Subfield> left = EnumSet.copyOf(field.subfields());
    left.removeAll(unwanted);
    redefine(field, left);
    return field.subfields().containsAll(unwanted)
        ? Outcome.OK
        : Reason.SOME_SUBFIELDS_ABSENT.outcome();
  }

  private FieldName nameOf(String text) {
    FieldNames names = scope.model().fieldNames();
    FieldName name = names.find(Field.named(text));
    if (name == null) {
      name = new FieldName(names.nextId(), text);
      scope.model().make(new Change.FieldNamed(name));
    }
    return name;
  }

  /** The lower class gives up its definition, and keeps what it read as a local value. */
  private void merge(FieldDef lower, FieldDef upper) {
    requireSameType(lower, upper.type());
    if (lower.scope() != upper.scope()) {
      throw new RodmException(
          Reason.SCOPE_DIFFERS_BELOW,
          "subclass " + lower.owner() + " defines field " + lower.name() + " as " + lower.scope());
    }
    if (!lower.subfields().equals(upper.subfields())) {
      throw new RodmException(
          Reason.FIELD_DIFFERS_BELOW,
          "subclass "
              + lower.owner()
              + " defines field "
              + lower.name()
              + " with subfields "
              + lower.subfields());
    }
    if (!lower.isLink() && lower.owner().get(lower.name().value()) == null) {
      scope.model().set(lower.owner(), lower.name().value(), lower.nullOf(Subfield.VALUE));
    }
    scope.model().make(Model.undefining(lower));
  }

  private void clear(ClassNode holder, Slot slot, Subfield subfield) {
    if (slot.kind() != Slot.Kind.VALUE) {
      scope.model().set(holder, slot, null);
    } else if (holder.get(slot) instanceof Stamped stamped) {
      scope
          .model()
          .set(
              holder,
              slot,
              subfield == Subfield.PREV_VAL
                  ? new Stamped(stamped.value(), null, stamped.time())
                  : new Stamped(stamped.value(), stamped.previous(), 0));
    }
  }

  private void redefine(FieldDef field, Set<Subfield> subfields) {
    if (!subfields.equals(field.subfields())) {
      scope.model().make(Model.defining(field.withSubfields(subfields)));
      announce(field.owner());
    }
  }

  private void announce(ClassNode owner) {
    scope.tellObservers((observer, tx) -> observer.structureChanged(tx, owner.id()));
  }

  /** The classes that have the field. No object may have it. */
  private static List<ClassNode> holdersWithoutObjects(FieldDef field) {
    if (field.isPrivate()) {
      return List.of(field.owner());
    }
    List<ClassNode> holders = field.owner().tree();
    for (ClassNode holder : holders) {
      if (holder.objects().size() > 0) {
        throw new RodmException(
            Reason.OBJECTS_EXIST,
            "field " + field.name() + " is public, and class " + holder + " still has objects");
      }
    }
    return holders;
  }

  private static Set<Subfield> valid(DataType type, Set<Subfield> wanted) {
    Set<Subfield> valid = EnumSet.of(Subfield.VALUE);
    valid.addAll(wanted);
    if (type.isLink()) {
      valid.removeAll(Set.of(Subfield.QUERY, Subfield.PREV_VAL));
    }
    return valid;
  }

  private static void requireSameType(FieldDef existing, DataType type) {
    if (existing.system() != null) {
      throw new RodmException(
          Reason.BAD_FIELD_NAME, existing.name() + " is the name of a system field");
    }
    if (existing.type() != type) {
      throw new RodmException(
          Reason.FIELD_DIFFERS_BELOW,
          "class "
              + existing.owner()
              + " defines field "
              + existing.name()
              + " as "
              + existing.type().label());
    }
  }

  private static void requireOwner(ClassNode node, FieldDef field) {
    if (field.owner() != node) {
      throw new RodmException(
          Reason.NOT_DEFINED_HERE,
          "field " + field.name() + " is defined by class " + field.owner() + ", not by " + node);
    }
  }

  private static void requireSome(Set<Subfield> subfields) {
    if (subfields.isEmpty()) {
      throw new RodmException(Reason.NO_SUBFIELDS_GIVEN, "no subfield is named");
    }
  }
}
