package org.netfocal.rodm.internal.function;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.netfocal.api.rodm.Answer;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.FieldInfo;
import org.netfocal.api.rodm.LinkEnd;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.Reply;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmFunction;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Subfield;
import org.netfocal.api.rodm.SubfieldRef;
import org.netfocal.api.rodm.Value;
import org.netfocal.rodm.internal.model.ClassNode;
import org.netfocal.rodm.internal.model.End;
import org.netfocal.rodm.internal.model.FieldDef;
import org.netfocal.rodm.internal.model.FieldName;
import org.netfocal.rodm.internal.model.Link;
import org.netfocal.rodm.internal.model.Links;
import org.netfocal.rodm.internal.model.Model;
import org.netfocal.rodm.internal.model.Node;
import org.netfocal.rodm.internal.model.ObjectNode;
import org.netfocal.rodm.internal.model.ObjectTable;
import org.netfocal.rodm.internal.model.Reading;
import org.netfocal.rodm.internal.model.Slot;

/** The query functions, as one user or method calls them. */
class Queries implements RodmView {
  private static final int MAX_SUBFIELDS = 100_000;

  final Gate gate;
  final Scope scope;
  private final Model model;
  private final Lookup lookup;

  Queries(Gate gate) {
    this.gate = gate;
    this.scope = gate.scope();
    this.model = scope.model();
    this.lookup = new Lookup(model, true);
  }

  /** A list's own codes: the first of the worst. */
  static <R extends Reply> Answer<List<R>> summarize(List<R> replies) {
    return new Answer<>(
        List.copyOf(replies),
        replies.stream().map(Reply::outcome).reduce(Outcome::worse).orElse(Outcome.OK));
  }

  static void requireListSize(List<?> list, int most) {
    if (list.isEmpty() || list.size() > most) {
      throw new RodmException(
          Reason.BAD_LIST_SIZE, "the list has " + list.size() + " entries; give 1 to " + most);
    }
  }

  @Override
  public Answer<Value> queryField(Entity entity, Field field, SelfDefining methodParameters) {
    return gate.query(
        RodmFunction.QUERY_FIELD,
        entity,
        field,
        () -> {
          Node node = lookup.node(entity);
          FieldDef definition = lookup.field(node, field);
          MethodSpec method = Reading.method(node, definition, Subfield.QUERY);
          if (method.isNull()) {
            return read(node, definition, Subfield.VALUE);
          }
          MethodRunner.Result result =
              new MethodRunner(scope).query(method, node, definition, methodParameters).orThrow();
          if (!result.response().isEmpty()) {
            return new Answer<>(result.response().get(0), result.outcome());
          }
          Answer<Value> stored = read(node, definition, Subfield.VALUE);
          return new Answer<>(stored.value(), result.over(stored.outcome()));
        });
  }

  @Override
  public Answer<Value> querySubfield(Entity entity, Field field, Subfield subfield) {
    return gate.query(
        RodmFunction.QUERY_SUBFIELD,
        entity,
        field,
        () -> {
          Node node = lookup.node(entity);
          return read(node, lookup.field(node, field, subfield), subfield);
        });
  }

  @Override
  public Answer<List<Reply>> queryMultipleSubfields(Entity entity, List<SubfieldRef> subfields) {
    return gate.query(
        RodmFunction.QUERY_MULTIPLE_SUBFIELDS,
        entity,
        null,
        () -> {
          requireListSize(subfields, MAX_SUBFIELDS);
          Node node = lookup.node(entity);
          List<Reply> replies = new ArrayList<>();
          for (SubfieldRef wanted : subfields) {
            try {
              replies.add(
                  read(
                      node,
                      lookup.field(node, wanted.field(), wanted.subfield()),
                      wanted.subfield()));
            } catch (RodmException e) {
              replies.add(e.outcome());
            }
          }
          return summarize(replies);
        });
  }

  @Override
  public List<FieldInfo> queryEntityStructure(Entity entity) {
    return gate.query(
        RodmFunction.QUERY_ENTITY_STRUCTURE,
        entity,
        null,
        () -> {
          Node node = lookup.node(entity);
          return node.fields().stream().map(field -> Reading.info(node, field)).toList();
        });
  }

  @Override
  public FieldInfo queryFieldStructure(Entity entity, Field field) {
    return gate.query(
        RodmFunction.QUERY_FIELD_STRUCTURE,
        entity,
        field,
        () -> {
          Node node = lookup.node(entity);
          return Reading.info(node, lookup.field(node, field));
        });
  }

  @Override
  public FieldId queryFieldId(String name) {
    return gate.query(
        RodmFunction.QUERY_FIELD_ID, name, null, () -> lookup.fieldName(Field.named(name)).id());
  }

  @Override
  public String queryFieldName(FieldId field) {
    return gate.query(
        RodmFunction.QUERY_FIELD_NAME, null, field, () -> lookup.fieldName(field).text());
  }

  @Override
  public String name(Entity entity) {
    gate.count(RodmFunction.QUERY_OBJECT_NAME);
    return lookup.node(entity).name();
  }

  @Override
  public List<ObjectId> locate(Field field, Value key) {
    return gate.query(
        RodmFunction.LOCATE,
        null,
        field,
        () -> {
          FieldName name = lookup.fieldName(field);
          List<ObjectId> found;
          if (key instanceof Value.CharVar chars) {
            found = model.indexes().locate(name, chars.text(), Bytes.ofText(chars.text()));
          } else if (key instanceof Value.AnonymousVar item) {
            found = model.indexes().locate(name, item.bytes().text(), item.bytes());
          } else {
            throw new RodmException(
                Reason.NOT_INDEXABLE,
                "a key is a CharVar or an AnonymousVar, not of type " + key.type().label());
          }
          if (!model.indexes().covers(name)) {
            throw new RodmException(Reason.NOT_INDEXED, "no class indexes field " + name);
          }
          return found;
        });
  }

  @Override
  public Value value(Entity entity, Field field) {
    gate.count(RodmFunction.QUERY_SUBFIELD);
    Node node = lookup.node(entity);
    return Reading.value(model, node, lookup.field(node, field));
  }

  @Override
  public int intValue(Entity entity, Field field) {
    Value value = value(entity, field);
    if (value instanceof Value.Int number) {
      return number.value();
    }
    if (value instanceof Value.Smallint number) {
      return number.value();
    }
    throw wrongType(entity, field, value, "a whole number");
  }

  @Override
  public String text(Entity entity, Field field) {
    Value value = value(entity, field);
    if (value instanceof Value.CharVar chars) {
      return chars.text();
    }
    if (value instanceof Value.GraphicVar graphics) {
      return graphics.text();
    }
    if (value instanceof Value.Name name) {
      return name.text();
    }
    throw wrongType(entity, field, value, "text");
  }

  @Override
  public boolean isLocal(Entity entity, Field field) {
    Node node = open().node(entity);
    return Reading.isLocal(node, lookup.field(node, field), Subfield.VALUE);
  }

  @Override
  public boolean hasField(Entity entity, Field field) {
    return lookup.findField(open().node(entity), field) != null;
  }

  @Override
  public List<FieldInfo> localFields(Entity entity) {
    Node node = open().node(entity);
    Stream<FieldDef> candidates =
        node instanceof ClassNode
            ? node.fields().stream()
            : node.slots().stream()
                .map(Slot::field)
                .distinct()
                .sorted(Comparator.comparingInt(name -> name.id().value()))
                .map(node::field);
    return candidates
        .filter(field -> field != null && field.system() == null)
        .map(field -> Reading.info(node, field))
        .filter(info -> !info.local().isEmpty())
        .toList();
  }

  @Override
  public List<FieldInfo> definedFields(Entity parent) {
    ClassNode node = open().classNode(parent);
    return node.defined().values().stream()
        .filter(field -> field.system() == null)
        .map(field -> Reading.info(node, field))
        .toList();
  }

  @Override
  public boolean exists(Entity entity) {
    return open().model().find(entity) != null;
  }

  @Override
  public EntityId id(Entity entity) {
    return open().node(entity).id();
  }

  @Override
  public Optional<ClassId> findClass(String name) {
    return Optional.ofNullable(open().model().classNamed(name)).map(ClassNode::id);
  }

  @Override
  public Optional<ObjectId> findObject(Entity parent, String name) {
    return open().model().find(parent) instanceof ClassNode node
        ? Optional.ofNullable(node.objects().named(name)).map(ObjectNode::id)
        : Optional.empty();
  }

  @Override
  public Optional<FieldId> findField(String name) {
    return Optional.ofNullable(open().model().fieldNames().find(Field.named(name)))
        .map(FieldName::id);
  }

  @Override
  public Optional<ClassId> parent(Entity entity) {
    return Optional.ofNullable(open().node(entity).parent()).map(ClassNode::id);
  }

  @Override
  public boolean isA(Entity entity, Entity ancestor) {
    return open().node(entity).isA(lookup.classNode(ancestor));
  }

  @Override
  public boolean isSystem(Entity entity) {
    return lookup.classNode(id(entity).classId()).isSystem();
  }

  @Override
  public List<ClassId> subclasses(Entity parent) {
    return open().classNode(parent).subclasses().stream().map(ClassNode::id).toList();
  }

  @Override
  public List<ClassId> classTree(Entity root) {
    return open().classNode(root).tree().stream().map(ClassNode::id).toList();
  }

  @Override
  public long objectCount(Entity parent) {
    return open().classNode(parent).objects().size();
  }

  @Override
  public Iterable<ObjectId> objects(Entity parent) {
    return objectsAfter(ObjectId.of(open().classNode(parent).id(), 0));
  }

  @Override
  public Iterable<ObjectId> objectsAfter(ObjectId last) {
    ObjectTable objects = open().classNode(last.classId()).objects();
    return () -> {
      gate.requireOpen();
      return objects.after(last.number()).map(ObjectNode::id).iterator();
    };
  }

  @Override
  public int linkCount(Entity object, Field field) {
    return Links.count(open().end(object, field));
  }

  @Override
  public Iterable<ObjectLink> links(Entity object, Field field) {
    End end = open().end(object, field);
    return () -> {
      gate.requireOpen();
      return Links.iterator(end, End::toValue);
    };
  }

  @Override
  public Optional<ObjectId> linked(Entity object, Field field) {
    End end = open().end(object, field);
    Link first = Links.first(end);
    return first == null
        ? Optional.empty()
        : Optional.of(first.farFrom(end.object()).object().id());
  }

  @Override
  public boolean isLinked(LinkEnd one, LinkEnd other) {
    return Links.between(
            open().end(one.object(), one.field()), lookup.end(other.object(), other.field()))
        != null;
  }

  @Override
  public long epoch() {
    return model.epoch();
  }

  private Lookup open() {
    gate.requireOpen();
    return lookup;
  }

  private Answer<Value> read(Node node, FieldDef field, Subfield subfield) {
    return new Answer<>(
        Reading.subfield(model, node, field, subfield),
        Reading.isInherited(node, field, subfield) ? Reason.INHERITED_VALUE.outcome() : Outcome.OK);
  }

  private RodmException wrongType(Entity entity, Field field, Value value, String wanted) {
    return new RodmException(
        Reason.WRONG_TYPE,
        "field "
            + lookup.describe(field)
            + " of "
            + lookup.describe(entity)
            + " is of type "
            + value.type().label()
            + ", not "
            + wanted);
  }
}
