package org.netfocal.rodm.internal.view;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.command.Operands;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldScope;
import org.netfocal.api.rodm.LinkEnd;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.Reply;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.formats.loader.Address;
import org.netfocal.formats.loader.LoaderType;
import org.netfocal.formats.loader.Subfields;
import org.netfocal.formats.loader.ToValue;

/** RODMView's actions, each of which is one function of RODM. */
final class Actions {
  private static final String RESOURCE_TYPES = "Display_Resource_Type_Class";

  private enum Trigger {
    YES,
    NO,
    GMFHS
  }

  private enum Update {
    ADD,
    DELETE,
    REPLACE
  }

  private enum ItemType {
    CHARVAR,
    ANONYMOUSVAR
  }

  private enum SubfieldAction {
    CREATE,
    DELETE,
    REVERT
  }

  private enum Scope {
    PUBLIC,
    PRIVATE,
    INDEXED
  }

  private enum MethodAction {
    TRIGGER,
    INSTALL,
    DELETE,
    REPLACE
  }

  private final Transaction tx;
  private final Operands operands;
  private final Targets target;

  Actions(Transaction tx, Operands operands) {
    this.tx = tx;
    this.operands = operands;
    this.target = new Targets(operands, "");
  }

  Reply link(boolean link) {
    operands.allow(
        1, Targets.keywordsAnd("CLASS2", "OBJECT2", "OBJECTID2", "FIELD2", "FIELDID2", "TRIGGER"));
    Targets second = new Targets(operands, "2");
    Trigger trigger = Choices.of(operands, "TRIGGER", Trigger.YES);
    if (trigger == Trigger.GMFHS) {
      return gmfhsLink(link, tx.id(target.entity()), tx.id(second.entity()));
    }
    LinkEnd one = new LinkEnd(target.entity(), target.field());
    LinkEnd other = new LinkEnd(second.entity(), second.field());
    if (trigger == Trigger.YES) {
      return link ? tx.link(one, other) : tx.unlink(one, other);
    }
    return link ? tx.linkNoTrigger(one, other) : tx.unlinkNoTrigger(one, other);
  }

  private Reply gmfhsLink(boolean link, EntityId one, EntityId other) {
    Value verb = Value.of(link ? "LINK" : "UNLINK");
    if (isResourceType(one)) {
      return tx.triggerMethod("DUIFCLRT", SelfDefining.of(verb, other, one));
    }
    String method = isResourceType(other) ? "DUIFCLRT" : "DUIFCUAP";
    return tx.triggerMethod(method, SelfDefining.of(verb, one, other));
  }

  private boolean isResourceType(EntityId object) {
    return tx.findClass(RESOURCE_TYPES).filter(types -> tx.isA(object, types)).isPresent();
  }

  Reply change() {
    operands.allow(1, Targets.keywordsAnd("VALUE", "SUBFIELD", "TRIGGER", "UPDATE", "DATA"));
    Entity entity = target.entity();
    Field field = target.field();
    String named = operands.optional("SUBFIELD");
    Subfield subfield = named == null ? Subfield.VALUE : Subfields.parse(named);
    Value current;
    try {
      current = tx.querySubfield(entity, field, subfield).value();
    } catch (RodmException missing) {
      throw missing.asRefusal();
    }
    String text = operands.required("VALUE");
    Value value;
    if (current instanceof ListValue.IndexList list) {
      value = updated(list, text);
    } else if (current.type().isLink() || current.type().reserved()) {
      // RODM refuses these whatever the value, and its reason is the one to give.
      value = current;
    } else {
      value = Typed.value(tx, current.type(), text);
    }
    return named == null && Choices.yes(operands, "TRIGGER", true)
        ? tx.changeField(entity, field, value)
        : tx.changeSubfield(entity, field, subfield, value);
  }

  private Value updated(ListValue.IndexList list, String text) {
    boolean hex = Choices.of(operands, "DATA", ItemType.CHARVAR) == ItemType.ANONYMOUSVAR;
    List<Bytes> given =
        Typed.words(text).stream()
            .map(item -> hex ? Bytes.ofHex(item) : Bytes.ofText(item))
            .toList();
    Update update = Choices.of(operands, "UPDATE", Update.ADD);
    Set<Bytes> items = new LinkedHashSet<>(update == Update.REPLACE ? List.of() : list.items());
    given.forEach(update == Update.DELETE ? items::remove : items::add);
    return new ListValue.IndexList(List.copyOf(items));
  }

  Reply subfield() {
    operands.allow(2, Targets.keywordsAnd("SUBFIELD"));
    SubfieldAction action = action(SubfieldAction.class);
    Subfield subfield = Subfields.parse(operands.required("SUBFIELD"));
    return switch (action) {
      case CREATE -> tx.createSubfields(target.entity(), target.field(), Set.of(subfield));
      case DELETE -> tx.deleteSubfields(target.entity(), target.field(), Set.of(subfield));
      case REVERT -> tx.revertToInherited(target.entity(), target.field(), subfield);
    };
  }

  Reply create() {
    operands.allow(1, "CLASS", "CLASSID", "CHILD", "OBJECT", "FIELD", "TYPE", "SCOPE");
    if (Stream.of("CHILD", "OBJECT", "FIELD").filter(target::has).count() != 1) {
      throw new InvalidInputException("give one of CHILD=, OBJECT= and FIELD=");
    }
    if (target.has("CHILD")) {
      return tx.createClass(target.parent(), operands.required("CHILD"));
    }
    if (target.has("OBJECT")) {
      return tx.createObject(target.parent(), operands.required("OBJECT"));
    }
    LoaderType type = Choices.named("TYPE", operands.required("TYPE"), LoaderType.class);
    FieldScope scope =
        switch (Choices.of(operands, "SCOPE", Scope.PUBLIC)) {
          case PUBLIC -> FieldScope.PUBLIC;
          case PRIVATE -> FieldScope.PRIVATE;
          case INDEXED -> FieldScope.PUBLIC_INDEXED;
        };
    return tx.createField(
        target.parent(), operands.required("FIELD"), ToValue.fieldType(type), scope, Set.of());
  }

  Reply delete() {
    operands.allow(1, Targets.keywordsAnd());
    if (target.has("OBJECT") && target.has("FIELD")) {
      throw new InvalidInputException("a field is deleted from its class; leave out OBJECT=");
    }
    if (target.has("FIELD")) {
      return tx.deleteField(target.parent(), target.field());
    }
    return target.has("OBJECT")
        ? tx.deleteObject(target.entity())
        : tx.deleteClass(target.parent());
  }

  Reply method() {
    operands.allow(2, Targets.keywordsAnd("NAME", "PARMS"));
    return switch (action(MethodAction.class)) {
      case TRIGGER ->
          target.has("FIELD")
              ? tx.triggerNamedMethod(target.entity(), target.field(), parameters())
              : tx.triggerMethod(methodName(), parameters());
      case INSTALL -> tx.createObject(Entity.ofClass(Address.METHODS), methodName());
      case DELETE -> tx.deleteObject(Entity.ofObject(Address.METHODS, methodName()));
      case REPLACE ->
          tx.triggerNamedMethod(
              Entity.ofObject(Address.METHODS, methodName()),
              Field.named("EKG_Refresh"),
              SelfDefining.EMPTY);
    };
  }

  /** In capitals, as RODMView has it, unless a method is installed under the name as typed. */
  private String methodName() {
    String name = operands.required("NAME");
    return tx.exists(Entity.ofObject(Address.METHODS, name)) ? name : name.toUpperCase(Locale.ROOT);
  }

  private SelfDefining parameters() {
    String text = operands.optional("PARMS");
    return text == null
        ? SelfDefining.EMPTY
        : (SelfDefining) Typed.value(tx, DataType.SELF_DEFINING, text);
  }

  private <E extends Enum<E>> E action(Class<E> actions) {
    List<String> words = operands.positional();
    return Choices.named("the action", words.size() < 2 ? "" : words.get(1), actions);
  }
}
