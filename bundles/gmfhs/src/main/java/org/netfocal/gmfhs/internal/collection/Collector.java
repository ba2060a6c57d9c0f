package org.netfocal.gmfhs.internal.collection;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.collection.CollectionInfo;
import org.netfocal.api.collection.CollectionKind;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.RodmObserver;
import org.netfocal.formats.display.Display;
import org.netfocal.gmfhs.internal.model.DataModel;
import org.netfocal.gmfhs.internal.model.Fields;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps every collection true, in the transaction that changes the model. It notes what is touched
 * and acts once, at the end, so that an object is judged by its finished values and one that is
 * being unlinked for deletion is not linked again.
 *
 * <p>It stores nothing of its own: on meeting RODM it takes up each definition, and corrects the
 * view or aggregate of that name in place. RODM's lock guards all its state.
 */
public final class Collector implements RodmObserver {
  private static final Logger LOG = LoggerFactory.getLogger(Collector.class);

  /** Why a definition is looked at. */
  private enum Cause {
    RESUMED,
    REBOUND,
    EDITED,
    DELETED,
    RESULT_DELETED
  }

  private record Request(Definition definition, Cause cause) {}

  private record Candidate(ObjectId definition, ObjectId object) {}

  private Roster roster = Roster.EMPTY;
  private boolean open;
  private long epoch;
  private boolean structureChanged;
  private boolean aggregationUnlinked;
  private List<Request> requests = new ArrayList<>();

  /** Judging again what did not change is harmless, so a rollback can leave these two. */
  private Set<Candidate> candidates = new LinkedHashSet<>();

  private Set<ObjectId> refills = new LinkedHashSet<>();

  @Override
  public void opened(Transaction tx) {
    closed();
    DataModel.define(tx);
    tx.onRollback(this::closed);
    open = true;
    epoch = tx.epoch();
    roster = Roster.of(tx, Map.of());
    Definition.all(tx).forEach(definition -> request(tx, definition, Cause.RESUMED));
    beforeCommit(tx);
  }

  @Override
  public void closed() {
    open = false;
    roster = Roster.EMPTY;
    requests = new ArrayList<>();
    candidates = new LinkedHashSet<>();
    refills = new LinkedHashSet<>();
  }

  @Override
  public void valueChanged(
      Transaction tx, EntityId entity, FieldId field, Value before, Value after) {
    if (entity instanceof ObjectId object) {
      CollectionKind kind = roster.kindOf(object);
      if (kind != null) {
        definitionWritten(tx, new Definition(kind, object), field, !before.equals(after));
      }
    }
    for (LiveCollection live : roster.watching(field)) {
      if (entity instanceof ObjectId object) {
        if (live.watched().containsKey(object.classId()) && !before.equals(after)) {
          candidates.add(new Candidate(live.definition().id(), object));
        }
      } else if (watchesBelow(tx, live, entity)) {
        refills.add(live.definition().id());
      }
    }
  }

  @Override
  public void objectCreated(Transaction tx, ObjectId object) {
    consider(object);
  }

  @Override
  public void objectDeleting(Transaction tx, ObjectId object) {
    consider(object);
    LiveCollection defined = roster.definedBy(object);
    if (defined != null) {
      request(tx, defined.definition(), Cause.DELETED);
    }
    LiveCollection filled = roster.filling(object);
    if (filled != null) {
      request(tx, filled.definition(), Cause.RESULT_DELETED);
    }
  }

  @Override
  public void unlinked(Transaction tx, ObjectLink one, ObjectLink other) {
    aggregationUnlinked |=
        !roster.all().isEmpty() && (isChildEnd(tx, one) || isChildEnd(tx, other));
  }

  @Override
  public void structureChanged(Transaction tx, ClassId target) {
    structureChanged = true;
    for (LiveCollection live : roster.all()) {
      if (live.failure() != null || watchesBelow(tx, live, target)) {
        request(tx, live.definition(), Cause.REBOUND);
      }
    }
    if (tx.exists(target) && tx.name(target).endsWith("_Collection_Class")) {
      // A definition may follow its class in this very transaction.
      replaceRoster(tx, roster.copy());
    }
  }

  @Override
  public void beforeCommit(Transaction tx) {
    if (structureChanged || !requests.isEmpty()) {
      structureChanged = false;
      serveRequests(tx);
    }
    if (!refills.isEmpty()) {
      Set<ObjectId> due = refills;
      refills = new LinkedHashSet<>();
      due.forEach(definition -> ifLive(definition, live -> live.refill(tx)));
    }
    if (!candidates.isEmpty()) {
      Set<Candidate> due = candidates;
      candidates = new LinkedHashSet<>();
      due.forEach(each -> ifLive(each.definition(), live -> live.judge(tx, each.object())));
    }
    if (aggregationUnlinked) {
      // A loop that kept an object out may be open now.
      aggregationUnlinked = false;
      for (LiveCollection live : roster.all()) {
        List.copyOf(live.refused()).forEach(object -> live.judge(tx, object));
      }
    }
  }

  /** What has become of a definition, as this view has it. */
  CollectionInfo describe(RodmView view, Definition definition) {
    requireOpen(view);
    LiveCollection live = roster.definedBy(definition.id());
    return live != null
        ? live.describe(view)
        : new CollectionInfo(
            definition.kind(),
            view.name(definition.id()),
            definition.specification(view),
            CollectionInfo.State.WAITING,
            0,
            List.of());
  }

  void requireOpen(RodmView view) {
    if (!open || epoch != view.epoch()) {
      throw new UnavailableException("the collection manager is waiting for RODM to start");
    }
  }

  private void definitionWritten(
      Transaction tx, Definition definition, FieldId field, boolean changed) {
    boolean trigger = tx.queryFieldName(field).equals(Definition.TRIGGER.name());
    if (trigger || roster.definedBy(definition.id()) != null) {
      request(tx, definition, Cause.EDITED);
    }
    if (trigger && !changed) {
      // Writing the same value changes nothing in RODM, so no call may come before the commit.
      serveRequests(tx);
    }
  }

  private void serveRequests(Transaction tx) {
    List<Request> served = requests;
    tx.onRollback(() -> requests = served);
    Set<Request> due = new LinkedHashSet<>(served);
    requests = new ArrayList<>();
    Map<ObjectId, LiveCollection> live = roster.copy();
    for (Request request : due) {
      serve(tx, request, live);
    }
    replaceRoster(tx, live);
    // Those that were started could not hear of the aggregates that were made after them.
    for (Request request : due) {
      LiveCollection started = live.get(request.definition().id());
      ObjectId result = started == null ? null : started.result();
      if (result != null) {
        consider(result);
      }
    }
  }

  private void serve(Transaction tx, Request request, Map<ObjectId, LiveCollection> live) {
    Definition definition = request.definition();
    LiveCollection before = live.get(definition.id());
    ObjectId result =
        Optional.ofNullable(before).map(LiveCollection::result).filter(tx::exists).orElse(null);
    if (!tx.exists(definition.id())) {
      live.remove(definition.id());
      if (result != null) {
        new Edits(tx).delete(result);
      }
    } else if (request.cause() == Cause.RESULT_DELETED) {
      if (result == null) {
        live.remove(definition.id());
      }
    } else if (before != null || request.cause() != Cause.REBOUND) {
      String name = tx.name(definition.id());
      if (request.cause() == Cause.RESUMED) {
        result = tx.findObject(definition.resultClass(), name).orElse(null);
      }
      LiveCollection after =
          LiveCollection.start(tx, definition, result, request.cause() == Cause.EDITED);
      live.put(definition.id(), after);
      String failure = after.failure();
      if (failure != null && (before == null || !failure.equals(before.failure()))) {
        tx.afterCommit(() -> ifLive(definition.id(), last -> logIfStill(last, name, failure)));
      }
    }
  }

  /** A later part of the same transaction may have put it right. */
  private static void logIfStill(LiveCollection live, String name, String failure) {
    if (failure.equals(live.failure())) {
      LOG.warn("NFC661E The collection {} has failed: {}", name, Display.printable(failure));
    }
  }

  private void consider(ObjectId object) {
    for (LiveCollection live : roster.watching(object.classId())) {
      candidates.add(new Candidate(live.definition().id(), object));
    }
  }

  private void request(Transaction tx, Definition definition, Cause cause) {
    List<Request> list = requests;
    list.add(new Request(definition, cause));
    tx.onRollback(() -> list.remove(list.size() - 1));
  }

  private void replaceRoster(Transaction tx, Map<ObjectId, LiveCollection> live) {
    Roster before = roster;
    tx.onRollback(() -> roster = before);
    roster = Roster.of(tx, live);
  }

  private void ifLive(ObjectId definition, Consumer<LiveCollection> action) {
    LiveCollection live = roster.definedBy(definition);
    if (live != null) {
      action.accept(live);
    }
  }

  /** Also true if a class that it watches is gone. */
  private static boolean watchesBelow(RodmView view, LiveCollection live, Entity ancestor) {
    return live.watched().keySet().stream()
        .anyMatch(
            owner -> !view.exists(owner) || (view.exists(ancestor) && view.isA(owner, ancestor)));
  }

  private static boolean isChildEnd(RodmView view, ObjectLink end) {
    return view.queryFieldName(end.field()).equals(Fields.AGGREGATION_CHILD.name());
  }
}
