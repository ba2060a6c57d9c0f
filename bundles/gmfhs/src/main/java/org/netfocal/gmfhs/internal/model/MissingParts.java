package org.netfocal.gmfhs.internal.model;

import java.util.HashSet;
import java.util.Set;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldScope;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.formats.loader.Address;
import org.netfocal.formats.loader.Primitive;
import org.netfocal.formats.loader.Subfields;
import org.netfocal.formats.loader.ToValue;
import org.netfocal.formats.loader.Verb;
import org.netfocal.formats.loader.Verdict;

/**
 * Runs those statements of the model's file that add something. Unlike a load, it resets nothing.
 */
final class MissingParts {
  private final Transaction tx;
  private final ToValue values;
  private final Set<Entity> newEntities = new HashSet<>();
  private final Set<Address> newFields = new HashSet<>();

  MissingParts(Transaction tx) {
    this.tx = tx;
    this.values = new ToValue(tx);
  }

  Verdict add(Primitive primitive) {
    try {
      run(primitive, primitive.subject(), values.entity(primitive.subject()));
      return Verdict.DONE;
    } catch (RodmException conflict) {
      return Verdict.failed(conflict.getMessage());
    }
  }

  private void run(Primitive primitive, Address subject, Entity entity) {
    Field field = Field.named(subject.field());
    switch (primitive.verb()) {
      case HAS_PARENT -> {
        if (!tx.exists(entity)) {
          tx.createClass(values.entity(primitive.other()), subject.className());
          newEntities.add(entity);
        }
      }
      case HAS_INSTANCE -> {
        if (!tx.exists(entity)) {
          tx.createObject(Entity.ofClass(subject.className()), subject.object());
          newEntities.add(entity);
        }
      }
      case HAS_FIELD, HAS_INDEXED_FIELD -> {
        if (!tx.hasField(entity, field)) {
          FieldScope scope =
              primitive.verb() == Verb.HAS_FIELD ? FieldScope.PUBLIC : FieldScope.PUBLIC_INDEXED;
          DataType type = ToValue.fieldType(primitive.operand().type());
          tx.createField(entity, subject.field(), type, scope, Set.of());
          newFields.add(subject);
        }
      }
      case HAS_SUBFIELD -> {
        if (newFields.contains(Address.of(subject.className(), "", subject.field()))) {
          tx.createSubfields(entity, field, Set.of(Subfields.parse(subject.subfield())));
        }
      }
      case HAS_VALUE -> {
        if (newEntities.contains(entity) || newFields.contains(subject)) {
          tx.changeSubfield(entity, field, Subfield.VALUE, values.forField(primitive.operand()));
        }
      }
      default -> throw new IllegalStateException("the model's file cannot use " + primitive.verb());
    }
  }
}
