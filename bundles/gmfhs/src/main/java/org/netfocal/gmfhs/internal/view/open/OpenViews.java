package org.netfocal.gmfhs.internal.view.open;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.RodmObserver;
import org.netfocal.api.view.Views;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.view.build.Kinds;
import org.netfocal.gmfhs.internal.view.build.Sources;
import org.netfocal.gmfhs.internal.view.build.ViewFields;

/**
 * Tells each open view that something it depends on has changed, and does no more inside RODM's
 * transaction. The view's own reader then reads RODM, which it cannot do before the transaction has
 * ended: so it sees only what was stored, and finds nothing new after a rollback.
 */
public final class OpenViews implements RodmObserver {
  /** What a field means to a view that was not built from it. */
  private enum Meaning {
    NOTHING,
    STATUS,
    /** It may bring an object into an exception view, too. */
    CANDIDACY
  }

  private static final Map<String, Meaning> MEANINGS =
      Map.of(
          Fields.STATUS.name(), Meaning.STATUS,
          Fields.USER_STATUS.name(), Meaning.CANDIDACY,
          Fields.TRAITS.name(), Meaning.CANDIDACY,
          ViewFields.EXCEPTION_VIEW_LIST.name(), Meaning.CANDIDACY);

  private final Set<Interest> all = ConcurrentHashMap.newKeySet();
  private final Map<Object, List<Interest>> byKey = new ConcurrentHashMap<>();
  private final Set<Object> exceptionNames = ConcurrentHashMap.newKeySet();

  /** Touched only by RODM's writer. */
  private final Map<FieldId, Meaning> meanings = new HashMap<>();

  private volatile int count;
  private boolean shutDown;

  synchronized Interest add() {
    if (shutDown) {
      throw new UnavailableException("the gmfhs component has stopped");
    }
    if (count >= Views.MAX_OPEN) {
      throw new UnavailableException(
          "all " + Views.MAX_OPEN + " places for open views are taken; close one");
    }
    Interest interest = new Interest();
    all.add(interest);
    count = all.size();
    return interest;
  }

  /** Call it inside the read that gave the sources, so that no change falls between. */
  synchronized void follow(Interest interest, Sources sources) {
    if (!all.contains(interest)) {
      return;
    }
    Set<Object> before = interest.sources().keys();
    before.stream().filter(key -> !sources.keys().contains(key)).forEach(k -> leave(k, interest));
    sources.keys().stream().filter(key -> !before.contains(key)).forEach(k -> join(k, interest));
    interest.setSources(sources);
  }

  synchronized void remove(Interest interest) {
    follow(interest, Sources.NONE);
    all.remove(interest);
    count = all.size();
    interest.end();
  }

  /** How many views and view lists are open. */
  public int count() {
    return count;
  }

  /** Ends every open view. */
  public synchronized void shutDown() {
    shutDown = true;
    List.copyOf(all).forEach(this::remove);
  }

  /** Those that depend on the object, or all of them for a class. */
  Collection<Interest> interestsIn(EntityId entity) {
    return entity instanceof ObjectId ? at(entity) : all;
  }

  @Override
  public void opened(Transaction tx) {
    meanings.clear();
    all.forEach(Interest::markStale);
  }

  @Override
  public void closed() {
    all.forEach(Interest::markStale);
  }

  @Override
  public void structureChanged(Transaction tx, ClassId target) {
    meanings.clear();
    all.forEach(Interest::markStale);
  }

  @Override
  public void rolledBack() {
    meanings.clear();
  }

  @Override
  public void valueChanged(
      Transaction tx, EntityId entity, FieldId field, Value before, Value after) {
    if (count == 0 || before.equals(after)) {
      return;
    }
    if (!(entity instanceof ObjectId object)) {
      all.forEach(Interest::markStale);
      return;
    }
    for (Interest interest : at(object)) {
      if (interest.reads(field)) {
        interest.markStale();
      } else if (meaning(tx, field) != Meaning.NOTHING) {
        interest.restyle(object);
      }
    }
    if (!exceptionNames.isEmpty() && meaning(tx, field) == Meaning.CANDIDACY) {
      candidateChanged(tx, object);
    }
  }

  @Override
  public void linked(Transaction tx, ObjectLink one, ObjectLink other) {
    if (count > 0) {
      linkChanged(one);
      linkChanged(other);
    }
  }

  @Override
  public void unlinked(Transaction tx, ObjectLink one, ObjectLink other) {
    linked(tx, one, other);
  }

  @Override
  public void objectCreated(Transaction tx, ObjectId object) {
    if (count == 0) {
      return;
    }
    List<Interest> lists = at(Sources.VIEW_LIST);
    if (!lists.isEmpty()
        && Kinds.LISTED.stream().anyMatch(root -> tx.exists(root) && tx.isA(object, root))) {
      lists.forEach(Interest::markStale);
    }
    if (!exceptionNames.isEmpty()) {
      candidateChanged(tx, object);
    }
  }

  @Override
  public void objectDeleting(Transaction tx, ObjectId object) {
    if (count > 0) {
      at(object).forEach(Interest::markStale);
    }
  }

  private void linkChanged(ObjectLink end) {
    for (Interest interest : at(end.object())) {
      if (interest.reads(end.field())) {
        interest.markStale();
      }
    }
  }

  private void candidateChanged(Transaction tx, ObjectId object) {
    if (tx.hasField(object, ViewFields.EXCEPTION_VIEW_LIST)
        && tx.value(object, ViewFields.EXCEPTION_VIEW_LIST) instanceof ListValue.IndexList list) {
      list.items().forEach(name -> at(name).forEach(Interest::markStale));
    }
  }

  private Meaning meaning(Transaction tx, FieldId field) {
    return meanings.computeIfAbsent(
        field, id -> MEANINGS.getOrDefault(tx.queryFieldName(id), Meaning.NOTHING));
  }

  private List<Interest> at(Object key) {
    return byKey.getOrDefault(key, List.of());
  }

  /** The lists are replaced and never changed, so the writer walks them without a lock. */
  private void join(Object key, Interest interest) {
    byKey.put(key, Stream.concat(at(key).stream(), Stream.of(interest)).toList());
    if (key instanceof Bytes) {
      exceptionNames.add(key);
    }
  }

  private void leave(Object key, Interest interest) {
    List<Interest> rest = at(key).stream().filter(each -> !each.equals(interest)).toList();
    if (rest.isEmpty()) {
      byKey.remove(key);
      exceptionNames.remove(key);
    } else {
      byKey.put(key, rest);
    }
  }
}
