package org.netfocal.api.rodm;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The query functions, and cheap ways to walk the model. A query for a class, object, field or
 * subfield that does not exist throws {@link RodmException} with return code 4; the {@code find}
 * methods answer empty instead. An {@link Iterable} reads the model in place: use it before the
 * work returns, and copy it first if the loop changes what it walks.
 *
 * <p>Answers are always whole, so EKG_QueryResponseBlockOverflow has nothing to do.
 */
@ProviderType
public interface RodmView {
  /**
   * EKG_QueryField: runs the field's query method, if it has one. 0/143 marks an inherited value.
   */
  Answer<Value> queryField(Entity entity, Field field, SelfDefining methodParameters);

  default Answer<Value> queryField(Entity entity, Field field) {
    return queryField(entity, field, SelfDefining.EMPTY);
  }

  /** EKG_QuerySubfield: runs no method. */
  Answer<Value> querySubfield(Entity entity, Field field, Subfield subfield);

  /**
   * EKG_QueryMultipleSubfields: up to 100,000 reads, each an {@link Answer} or the codes of its
   * failure.
   */
  Answer<List<Reply>> queryMultipleSubfields(Entity entity, List<SubfieldRef> subfields);

  /**
   * EKG_QueryEntityStructure: every field that the entity has, those of the highest class first.
   */
  List<FieldInfo> queryEntityStructure(Entity entity);

  /** EKG_QueryFieldStructure. */
  FieldInfo queryFieldStructure(Entity entity, Field field);

  /** EKG_QueryFieldID. */
  FieldId queryFieldId(String name);

  /** EKG_QueryFieldName. */
  String queryFieldName(FieldId field);

  /** EKG_QueryObjectName, which also names classes. */
  String name(Entity entity);

  /**
   * EKG_Locate: the objects of any class whose indexed field holds the key, locally or by
   * inheritance, in the order of their IDs. The key is a CharVar, or an AnonymousVar for an item of
   * an IndexList. DisplayResourceName ignores case.
   */
  List<ObjectId> locate(Field field, Value key);

  /** The value subfield, without the codes: the quickest read. */
  Value value(Entity entity, Field field);

  /** The value of an Integer or Smallint field. */
  int intValue(Entity entity, Field field);

  /** The value of a CharVar, GraphicVar or name field. */
  String text(Entity entity, Field field);

  /** Whether the entity holds the field's value itself. */
  boolean isLocal(Entity entity, Field field);

  boolean hasField(Entity entity, Field field);

  /** The fields, other than system fields, in which the entity holds some subfield itself. */
  List<FieldInfo> localFields(Entity entity);

  /** The fields that this class created, in order, without system fields. */
  List<FieldInfo> definedFields(Entity parent);

  boolean exists(Entity entity);

  EntityId id(Entity entity);

  Optional<ClassId> findClass(String name);

  /** Empty also if the class does not exist. */
  Optional<ObjectId> findObject(Entity parent, String name);

  Optional<FieldId> findField(String name);

  /** An object's class or a class's parent; empty for UniversalClass. */
  Optional<ClassId> parent(Entity entity);

  /** Whether the entity is that class, or lies anywhere below it. */
  boolean isA(Entity entity, Entity ancestor);

  /** Whether RODM created the class, or the object's class. */
  boolean isSystem(Entity entity);

  /** The classes directly below, oldest first. */
  List<ClassId> subclasses(Entity parent);

  /** The class and all classes below it, each before its own subclasses. */
  List<ClassId> classTree(Entity root);

  /** How many objects the class itself has. */
  long objectCount(Entity parent);

  /** The class's own objects, oldest first. */
  Iterable<ObjectId> objects(Entity parent);

  /**
   * The later objects of the same class, to go on in another read. {@code last} need no longer
   * exist.
   */
  Iterable<ObjectId> objectsAfter(ObjectId last);

  /** How many links a link field has, at no cost. */
  int linkCount(Entity object, Field field);

  /** The far ends of a link field of either type, oldest first. */
  Iterable<ObjectLink> links(Entity object, Field field);

  /** The object at the far end of the field's oldest link. */
  Optional<ObjectId> linked(Entity object, Field field);

  boolean isLinked(LinkEnd one, LinkEnd other);

  /**
   * Differs after each start of RODM, warm or cold. A cache of IDs or values that was filled in
   * another epoch is stale.
   */
  long epoch();
}
