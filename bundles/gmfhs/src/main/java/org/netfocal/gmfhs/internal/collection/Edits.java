package org.netfocal.gmfhs.internal.collection;

import java.util.ArrayList;
import java.util.List;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldInfo;
import org.netfocal.api.rodm.LinkEnd;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.gmfhs.internal.aggregation.Loops;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.model.ModelClass;

/** The changes to the GMFHS data model that collections and BLDVIEWS both make. */
public final class Edits {
  public static final Field.Name CONTAINS = Field.named("ContainsObjects");
  public static final Field.Name CONTAINED_IN = Field.named("ContainedInView");
  public static final Field.Name COMPOSED_OF_LOGICAL = Field.named("ComposedOfLogical");
  public static final Entity.ClassName NETWORK_VIEWS = Entity.ofClass("Network_View_Class");

  /** A kind of link, by the field at the holder's end and that at the member's. */
  public record Relation(Field.Name holderField, Field.Name memberField) {
    public static final Relation VIEW = new Relation(CONTAINS, CONTAINED_IN);
    public static final Relation AGGREGATION =
        new Relation(Fields.AGGREGATION_CHILD, Fields.AGGREGATION_PARENT);
    public static final Relation LOGICAL = new Relation(COMPOSED_OF_LOGICAL, Fields.IS_PART_OF);
    public static final Relation TYPE = new Relation(Fields.RESOURCES, Fields.TYPE);
  }

  private final Transaction tx;

  public Edits(Transaction tx) {
    this.tx = tx;
  }

  /** Makes or removes the link, unless it is so already. */
  public void relate(ObjectId holder, Relation relation, ObjectId member, boolean linked) {
    LinkEnd near = new LinkEnd(holder, relation.holderField());
    LinkEnd far = new LinkEnd(member, relation.memberField());
    if (linked && !tx.isLinked(near, far)) {
      tx.link(near, far);
    } else if (!linked && tx.hasField(member, far.field()) && tx.isLinked(near, far)) {
      tx.unlink(near, far);
    }
  }

  /** Links the member to this holder in place of any other. */
  public void relateOnly(ObjectId holder, Relation relation, ObjectId member) {
    for (ObjectId other : ends(tx, member, relation.memberField())) {
      if (!other.equals(holder)) {
        relate(other, relation, member, false);
      }
    }
    relate(holder, relation, member, true);
  }

  /** Writes the field only if that changes it. */
  public void set(ObjectId object, Field field, Value value) {
    if (!tx.isLocal(object, field) || !tx.value(object, field).equals(value)) {
      tx.changeField(object, field, value);
    }
  }

  /** Deletes an object together with its links. */
  public void delete(ObjectId object) {
    for (FieldInfo field : tx.localFields(object)) {
      if (field.type().isLink()) {
        List<ObjectLink> links = new ArrayList<>();
        tx.links(object, field.id()).forEach(links::add);
        for (ObjectLink far : links) {
          tx.unlinkNoTrigger(
              new LinkEnd(object, field.id()), new LinkEnd(far.object(), far.field()));
        }
      }
    }
    tx.deleteObject(object);
  }

  /** Creates an object, after deleting any of the same name. */
  public ObjectId replace(Entity parent, String name) {
    tx.findObject(parent, name).ifPresent(this::delete);
    return tx.createObject(parent, name).value();
  }

  /** A copy of the objects that a field links to, which is empty if there is no such field. */
  public static List<ObjectId> ends(RodmView view, ObjectId object, Field field) {
    List<ObjectId> ends = new ArrayList<>();
    if (view.hasField(object, field)) {
      view.links(object, field).forEach(link -> ends.add(link.object()));
    }
    return ends;
  }

  /** The object of Display_Resource_Type_Class with that name. */
  public static ObjectId resourceType(RodmView view, String name) {
    return view.findObject(ModelClass.RESOURCE_TYPE.entity(), name)
        .orElseThrow(() -> new InvalidInputException("there is no resource type " + name));
  }

  /** Refuses a child that is the aggregate itself or lies above it, and names the path. */
  public void requireNoLoop(ObjectId aggregate, ObjectId child) {
    boolean leaf =
        !tx.hasField(child, Fields.AGGREGATION_CHILD)
            || tx.linkCount(child, Fields.AGGREGATION_CHILD) == 0;
    if (leaf && !child.equals(aggregate)) {
      return;
    }
    List<ObjectId> loop = Loops.path(tx, child, aggregate);
    if (!loop.isEmpty()) {
      throw new InvalidInputException(
          "it would close the aggregation loop " + Loops.describe(tx, loop));
    }
  }
}
