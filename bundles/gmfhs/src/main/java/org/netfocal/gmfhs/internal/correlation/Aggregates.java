package org.netfocal.gmfhs.internal.correlation;

import java.util.List;
import java.util.Optional;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.LinkEnd;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.model.ModelClass;

/** The reads and writes of RODM that both kinds of correlation need. */
final class Aggregates {
  static final String OPEN_SYSTEM = "DUIXC_RTN_OPEN_SYSTEM_AGG";

  private static final Field PARENT_ACCESS = Field.named("ParentAccess");
  private static final Field CHILD_ACCESS = Field.named("ChildAccess");

  private final Transaction tx;
  private final Field composedOf;

  /** {@code composedOf} is the field by which the aggregates show more detail. */
  Aggregates(Transaction tx, Field composedOf) {
    this.tx = tx;
    this.composedOf = composedOf;
  }

  /** The object's own text in the field, or empty. A value of its class would join them all. */
  String text(ObjectId object, String name) {
    Field field = Field.named(name);
    return tx.hasField(object, field) && tx.isLocal(object, field)
        ? text(tx.value(object, field))
        : "";
  }

  static String text(Value value) {
    return value instanceof Value.CharVar chars ? chars.text().strip() : "";
  }

  /** Links for aggregation, more detail, and the parent and child views. */
  void join(ObjectId child, ObjectId parent) {
    for (Link link : links(child, parent)) {
      if (!tx.isLinked(link.child(), link.parent())) {
        tx.link(link.child(), link.parent());
      }
    }
  }

  void leave(ObjectId child, ObjectId parent) {
    for (Link link : links(child, parent)) {
      if (tx.isLinked(link.child(), link.parent())) {
        tx.unlink(link.child(), link.parent());
      }
    }
  }

  void setType(ObjectId aggregate, String name) {
    Optional<ObjectId> type = tx.findObject(ModelClass.RESOURCE_TYPE.entity(), name);
    Optional<ObjectId> old = tx.linked(aggregate, Fields.TYPE);
    if (type.isPresent() && !type.equals(old)) {
      LinkEnd end = new LinkEnd(aggregate, Fields.TYPE);
      old.ifPresent(each -> tx.unlink(end, new LinkEnd(each, Fields.RESOURCES)));
      tx.link(end, new LinkEnd(type.get(), Fields.RESOURCES));
    }
  }

  private record Link(LinkEnd child, LinkEnd parent) {}

  private List<Link> links(ObjectId child, ObjectId parent) {
    return List.of(
        new Link(
            new LinkEnd(child, Fields.AGGREGATION_PARENT),
            new LinkEnd(parent, Fields.AGGREGATION_CHILD)),
        new Link(new LinkEnd(child, Fields.IS_PART_OF), new LinkEnd(parent, composedOf)),
        new Link(new LinkEnd(child, PARENT_ACCESS), new LinkEnd(parent, CHILD_ACCESS)));
  }
}
