package org.netfocal.rodm.internal.loader;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldInfo;
import org.netfocal.api.rodm.FieldScope;
import org.netfocal.api.rodm.LinkEnd;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Value;
import org.netfocal.formats.loader.Address;
import org.netfocal.formats.loader.Literal;
import org.netfocal.formats.loader.LoaderType;
import org.netfocal.formats.loader.Primitive;
import org.netfocal.formats.loader.StatementWriter;
import org.netfocal.formats.loader.Subfields;
import org.netfocal.formats.loader.ToLiteral;
import org.netfocal.formats.loader.ToValue;
import org.netfocal.formats.loader.Verb;
import org.netfocal.formats.loader.Verdict;

/** Tests primitives as assertions about the model. */
final class Verifier {
  private static final int MOST_SHOWN = 100;

  private final RodmView view;
  private final ToValue values;

  Verifier(RodmView view) {
    this.view = view;
    this.values = new ToValue(view);
  }

  Verdict verify(Primitive primitive) {
    try {
      String difference = difference(primitive);
      return difference == null
          ? Verdict.DONE
          : Verdict.failed(primitive.subject() + " " + difference);
    } catch (RodmException e) {
      return Verdict.failed(e.getMessage());
    }
  }

  /** How the model differs from what the primitive says, or null if it does not. */
  private @Nullable String difference(Primitive primitive) {
    Address subject = primitive.subject();
    Entity entity = values.entity(subject);
    Field field = Field.named(subject.field());
    return switch (primitive.verb()) {
      case HAS_PARENT -> parent(entity, values.entity(primitive.other()));
      case HAS_INSTANCE -> unless(view.exists(entity), "does not exist");
      case NOT_A_CLASS, FORCE_NOT_A_CLASS, HAS_NO_INSTANCE, FORCE_HAS_NO_INSTANCE ->
          unless(!view.exists(entity), "exists");
      case HAS_FIELD, HAS_PRV_FIELD, HAS_INDEXED_FIELD -> definition(entity, field, primitive);
      case HAS_NO_FIELD -> unless(!has(entity, field) || !defines(entity, field), "is defined");
      case HAS_SUBFIELD ->
          defines(entity, field)
              ? unless(hasSubfield(entity, subject), "does not exist")
              : "is defined by another class";
      case HAS_NO_SUBFIELD ->
          unless(!has(entity, field) || !hasSubfield(entity, subject), "exists");
      case HAS_VALUE -> value(view.queryField(entity, field).value(), primitive.operand());
      case SUBFIELD_HAS_VALUE ->
          value(view.querySubfield(entity, field, subfield(subject)).value(), primitive.operand());
      case INHERITS, SUBFIELD_INHERITS ->
          hasSubfield(entity, subject)
              ? unless(
                  !view.queryFieldStructure(entity, field).local().contains(subfield(subject)),
                  "has a value of its own")
              : "does not exist";
      case IS_LINKED_TO -> unless(linked(primitive), "is not linked to " + primitive.other());
      case IS_NOT_LINKED_TO -> unless(!linked(primitive), "is linked to " + primitive.other());
      case INVOKED_WITH -> null;
    };
  }

  /** The subfield of an address, which is the value unless it names another. */
  static Subfield subfield(Address address) {
    return address.subfield().isEmpty() ? Subfield.VALUE : Subfields.parse(address.subfield());
  }

  static FieldScope scope(Verb definition) {
    return switch (definition) {
      case HAS_PRV_FIELD -> FieldScope.PRIVATE;
      case HAS_INDEXED_FIELD -> FieldScope.PUBLIC_INDEXED;
      default -> FieldScope.PUBLIC;
    };
  }

  LinkEnd end(Address address) {
    return new LinkEnd(values.entity(address), Field.named(address.field()));
  }

  private @Nullable String parent(Entity child, Entity expected) {
    Optional<ClassId> actual = view.parent(child);
    return unless(
        actual.equals(Optional.of(view.id(expected).classId())),
        actual.map(id -> "is a child of " + view.name(id)).orElse("has no parent"));
  }

  private @Nullable String definition(Entity owner, Field field, Primitive primitive) {
    FieldInfo actual = view.queryFieldStructure(owner, field);
    FieldScope scope = scope(primitive.verb());
    if (!defines(owner, field)) {
      return "is defined by " + view.name(actual.definedOn());
    }
    if (actual.type() != ToValue.fieldType(primitive.operand().type())) {
      return "is of type " + LoaderType.of(actual.type());
    }
    boolean alsoPublic = scope == FieldScope.PUBLIC && actual.scope() == FieldScope.PUBLIC_INDEXED;
    return unless(actual.scope() == scope || alsoPublic, "is " + actual.scope());
  }

  private @Nullable String value(Value actual, Literal expected) {
    if (actual.equals(values.forField(expected))
        || actual.equals(values.value(expected))
        || (actual instanceof Value.Name name
            && Value.of(name.text()).equals(values.value(expected)))) {
      return null;
    }
    String shown = StatementWriter.text(new ToLiteral(view).literal(actual));
    return "is (%s) %s"
        .formatted(
            LoaderType.of(actual.type()),
            shown.length() <= MOST_SHOWN ? shown : shown.substring(0, MOST_SHOWN) + "...");
  }

  private boolean linked(Primitive link) {
    return view.isLinked(end(link.subject()), end(link.other()));
  }

  private boolean has(Entity entity, Field field) {
    return view.exists(entity) && view.hasField(entity, field);
  }

  private boolean defines(Entity owner, Field field) {
    return view.queryFieldStructure(owner, field).definedOn().equals(view.id(owner).classId());
  }

  private boolean hasSubfield(Entity entity, Address address) {
    return view.queryFieldStructure(entity, Field.named(address.field()))
        .subfields()
        .contains(subfield(address));
  }

  private static @Nullable String unless(boolean holds, String difference) {
    return holds ? null : difference;
  }
}
