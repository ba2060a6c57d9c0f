package org.netfocal.gmfhs.internal.aggregation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.RodmObserver;
import org.netfocal.gmfhs.internal.listing.ResourceIndex;
import org.netfocal.gmfhs.internal.model.DataModel;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.model.ModelReader;
import org.netfocal.gmfhs.internal.model.Trait;
import org.netfocal.gmfhs.internal.model.UserFlags;
import org.netfocal.gmfhs.internal.tables.MappingTable;

/**
 * Keeps the status of every aggregate true, whoever changes the model, in the transaction that
 * changes it. It counts everything afresh when it meets RODM, so it may be away for any time.
 */
public final class Aggregator implements RodmObserver {
  private static final String WAITING = "GMFHS is waiting for RODM to start";

  /** The size of the hierarchy after the last commit. */
  public record Census(long reals, long aggregates, int loops) {}

  private volatile @Nullable Hierarchy hierarchy;
  private volatile long epoch;
  private volatile @Nullable String problem = WAITING;
  private volatile Census census = new Census(0, 0, 0);

  /** While results are being written, their echoes are no news. */
  private boolean settling;

  private volatile MappingTable table = MappingTable.shipped();
  private final Map<FieldId, Interest> interests = new HashMap<>();

  /** What a field is to aggregation. */
  private enum Interest {
    STATUS,
    FLAGS,
    OF_RESOURCE,
    SHARED,
    NONE
  }

  /** Whether a part of the data model may have been deleted. */
  private boolean structureChanged;

  /** Why aggregation is not running; empty if it is. */
  public Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  public Census census() {
    return census;
  }

  /** The resources as this view has them. It is valid for as long as the view is. */
  public ResourceIndex index(RodmView view) {
    return hierarchyOf(view).members().index();
  }

  /**
   * Makes sure that changes in this transaction will be aggregated, and restores any part of the
   * data model that a user has deleted.
   *
   * @throws UnavailableException if either cannot be done now
   */
  public void prepare(Transaction tx) {
    hierarchyOf(tx);
    defineModel(tx);
    problem = null;
  }

  /** Valid for as long as the view is. It shows only what is {@code visible}. */
  public Analysis analysis(RodmView view, Predicate<ObjectId> visible) {
    return new Analysis(view, hierarchyOf(view), table, visible);
  }

  /** Sets DUIFSMT. It takes effect on all resources with the next {@link #remap} or opening. */
  public void use(MappingTable mappings) {
    table = mappings;
  }

  /** Forgets all counts, and works them out again from the links. */
  public void recount(Transaction tx) {
    hierarchyOf(tx);
    countAfresh(tx);
  }

  private void countAfresh(Transaction tx) {
    Hierarchy old = hierarchy;
    Hierarchy fresh = new Hierarchy();
    touchObjectsOf(tx, Entity.UNIVERSAL_CLASS, fresh);
    tx.onRollback(() -> hierarchy = old);
    hierarchy = fresh;
    beforeCommit(tx);
  }

  /** Applies the rules to the counts of every aggregate. */
  public void recalculate(Transaction tx) {
    Hierarchy current = hierarchyOf(tx);
    Members members = current.members();
    members.ids().stream()
        .filter(id -> members.get(id).trait() == Trait.AGGREGATE)
        .forEach(current::touch);
    beforeCommit(tx);
  }

  /** Applies DUIFSMT to every resource, as if its status had just been written. */
  public void remap(Transaction tx) {
    Hierarchy current = hierarchyOf(tx);
    ModelReader model = new ModelReader(tx);
    for (ObjectId object : List.copyOf(current.members().ids())) {
      if (model.trait(object) != Trait.NEITHER) {
        StatusReactions.remap(tx, object, table);
        current.touch(object);
      }
    }
    beforeCommit(tx);
  }

  @Override
  public void opened(Transaction tx) {
    closed();
    interests.clear();
    defineModel(tx);
    tx.onRollback(this::closed);
    epoch = tx.epoch();
    countAfresh(tx);
    census = count(hierarchyOf(tx));
    problem = null;
  }

  @Override
  public void closed() {
    hierarchy = null;
    problem = WAITING;
  }

  @Override
  public void valueChanged(
      Transaction tx, EntityId entity, FieldId field, Value before, Value after) {
    Hierarchy current = hierarchy;
    if (current == null || settling) {
      return;
    }
    Interest interest = interestIn(tx, field);
    if (interest == Interest.NONE) {
      return;
    }
    if (interest != Interest.SHARED) {
      if (!(entity instanceof ObjectId object)) {
        touchObjectsOf(tx, entity, current);
      } else if (tx.hasField(object, Fields.TRAITS)) {
        current.touch(object);
        if (interest == Interest.STATUS) {
          StatusReactions.statusWritten(tx, object, before, after, table);
        } else if (interest == Interest.FLAGS) {
          StatusReactions.flagsWritten(tx, object, UserFlags.in(before), UserFlags.in(after));
        }
      }
    } else if (!before.equals(after)) {
      if (entity instanceof ObjectId type) {
        ModelReader model = new ModelReader(tx);
        for (Field users : List.of(Fields.RESOURCES, Fields.RESOURCE_CLASSES)) {
          model.linked(type, users, Fields.TYPE).forEach(user -> typeChanged(tx, user, current));
        }
      } else {
        current.members().ids().forEach(current::touch);
      }
    }
  }

  @Override
  public void linked(Transaction tx, ObjectLink one, ObjectLink other) {
    linkChanged(tx, one, other, true);
    linkChanged(tx, other, one, true);
  }

  @Override
  public void unlinked(Transaction tx, ObjectLink one, ObjectLink other) {
    linkChanged(tx, one, other, false);
    linkChanged(tx, other, one, false);
  }

  @Override
  public void objectCreated(Transaction tx, ObjectId object) {
    touchIfResource(tx, object);
  }

  @Override
  public void objectDeleting(Transaction tx, ObjectId object) {
    touchIfResource(tx, object);
  }

  @Override
  public void structureChanged(Transaction tx, ClassId target) {
    structureChanged = true;
    interests.clear();
    Hierarchy current = hierarchy;
    if (current != null && tx.exists(target)) {
      touchObjectsOf(tx, target, current);
    }
  }

  @Override
  public void beforeCommit(Transaction tx) {
    Hierarchy current = hierarchy;
    if (current == null) {
      return;
    }
    settling = true;
    try {
      current.settle(tx, table);
    } finally {
      settling = false;
    }
    tx.afterCommit(() -> census = count(current));
  }

  private Interest interestIn(RodmView view, FieldId field) {
    Interest interest = interests.get(field);
    if (interest == null) {
      interest = interestIn(Field.named(view.queryFieldName(field)));
      interests.put(field, interest);
    }
    return interest;
  }

  private static Interest interestIn(Field.Name field) {
    if (field.equals(Fields.STATUS)) {
      return Interest.STATUS;
    }
    if (field.equals(Fields.USER_STATUS)) {
      return Interest.FLAGS;
    }
    if (AggregationFields.OF_RESOURCES.contains(field)) {
      return Interest.OF_RESOURCE;
    }
    return AggregationFields.SHARED.contains(field) ? Interest.SHARED : Interest.NONE;
  }

  private void linkChanged(Transaction tx, ObjectLink near, ObjectLink far, boolean made) {
    Hierarchy current = hierarchy;
    if (current == null) {
      return;
    }
    ModelReader model = new ModelReader(tx);
    if (model.is(near.field(), Fields.TYPE)) {
      typeChanged(tx, near.object(), current);
    } else if (model.is(near.field(), Fields.AGGREGATION_PARENT)
        && model.is(far.field(), Fields.AGGREGATION_CHILD)) {
      current.linkChanged(tx, new AggregationLink(near.object(), far.object()), made);
    }
  }

  /** The user of a type is a resource, or a reference object that stands for many. */
  private static void typeChanged(RodmView view, ObjectId user, Hierarchy hierarchy) {
    if (view.hasField(user, Fields.TRAITS)) {
      hierarchy.touch(user);
      return;
    }
    ModelReader model = new ModelReader(view);
    Optional<ObjectId> reference = Optional.of(user);
    hierarchy.members().ids().stream()
        .filter(resource -> model.typeReference(resource).equals(reference))
        .forEach(hierarchy::touch);
  }

  private void touchIfResource(RodmView view, ObjectId object) {
    Hierarchy current = hierarchy;
    if (current != null && view.hasField(object, Fields.TRAITS)) {
      current.touch(object);
    }
  }

  private static void touchObjectsOf(RodmView view, Entity root, Hierarchy hierarchy) {
    for (ClassId each : view.classTree(root)) {
      if (view.hasField(each, Fields.TRAITS)) {
        view.objects(each).forEach(hierarchy::touch);
      }
    }
  }

  private void defineModel(Transaction tx) {
    try {
      if (structureChanged) {
        DataModel.restore(tx);
        tx.afterCommit(() -> structureChanged = false);
      } else {
        DataModel.define(tx);
      }
    } catch (UnavailableException conflict) {
      problem = conflict.getMessage();
      throw conflict;
    }
  }

  private Hierarchy hierarchyOf(RodmView view) {
    Hierarchy current = hierarchy;
    if (current == null || epoch != view.epoch()) {
      throw new UnavailableException(problem().orElse(WAITING));
    }
    return current;
  }

  private static Census count(Hierarchy hierarchy) {
    ResourceIndex index = hierarchy.members().index();
    return new Census(index.count(false), index.count(true), hierarchy.loops().size());
  }
}
