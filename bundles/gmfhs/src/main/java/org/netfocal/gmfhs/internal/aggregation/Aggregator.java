package org.netfocal.gmfhs.internal.aggregation;

import java.util.Collection;
import java.util.Optional;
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

  @Override
  public void opened(Transaction tx) {
    closed();
    defineModel(tx);
    Hierarchy fresh = new Hierarchy();
    touchObjectsOf(tx, Entity.UNIVERSAL_CLASS, fresh);
    tx.onRollback(this::closed);
    epoch = tx.epoch();
    hierarchy = fresh;
    beforeCommit(tx);
    census = count(fresh);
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
    Field.Name name = Field.named(tx.queryFieldName(field));
    if (AggregationFields.OF_RESOURCES.contains(name)) {
      if (entity instanceof ObjectId object) {
        touchIfResource(tx, object);
      } else {
        touchObjectsOf(tx, entity, current);
      }
    } else if (AggregationFields.SHARED.contains(name) && !before.equals(after)) {
      Collection<ObjectId> affected =
          entity instanceof ObjectId type
              ? new ModelReader(tx).linked(type, Fields.RESOURCES, Fields.TYPE)
              : current.members().ids();
      affected.forEach(current::touch);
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
      current.settle(tx);
    } finally {
      settling = false;
    }
    tx.afterCommit(() -> census = count(current));
  }

  private void linkChanged(Transaction tx, ObjectLink near, ObjectLink far, boolean made) {
    Hierarchy current = hierarchy;
    if (current == null) {
      return;
    }
    ModelReader model = new ModelReader(tx);
    if (model.is(near.field(), Fields.TYPE)) {
      touchIfResource(tx, near.object());
    } else if (model.is(near.field(), Fields.AGGREGATION_PARENT)
        && model.is(far.field(), Fields.AGGREGATION_CHILD)) {
      current.linkChanged(tx, new AggregationLink(near.object(), far.object()), made);
    }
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
    return new Census(index.count(false), index.count(true), hierarchy.loopCount());
  }
}
