package org.netfocal.gmfhs.internal.collection;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.collection.CollectionInfo;
import org.netfocal.api.collection.CollectionKind;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Transaction;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A definition that has been triggered. It keeps the links of its result true to its rule. */
final class LiveCollection {
  private static final Logger LOG = LoggerFactory.getLogger(LiveCollection.class);
  private static final int PROBLEMS_SHOWN = 20;

  private final Definition definition;
  private final @Nullable ObjectId result;
  private final @Nullable Rule rule;
  private final @Nullable String failure;

  /** The objects that match but could not be linked, or the reverse, each with the reason. */
  private final Map<ObjectId, String> refused = new LinkedHashMap<>();

  private LiveCollection(
      Definition definition,
      @Nullable ObjectId result,
      @Nullable Rule rule,
      @Nullable String failure) {
    this.definition = definition;
    this.result = result;
    this.rule = rule;
    this.failure = failure;
  }

  /**
   * Builds the collection, or records why that cannot be done. A result that was made before stays
   * as it is after a failure, since a definition is often wrong halfway through an edit.
   *
   * @param kept the result to go on with; null replaces any object of that name
   * @param edited whether the definition has changed since {@code kept} was shaped
   */
  static LiveCollection start(
      Transaction tx, Definition definition, @Nullable ObjectId kept, boolean edited) {
    ObjectId result = kept;
    try {
      Rule rule = definition.check(tx);
      if (result == null) {
        result = new Edits(tx).replace(definition.resultClass(), tx.name(definition.id()));
      }
      definition.shape(tx, result, edited);
      LiveCollection live = new LiveCollection(definition, result, rule, null);
      live.refill(tx);
      return live;
    } catch (InvalidInputException e) {
      return new LiveCollection(definition, result, null, e.getMessage());
    }
  }

  Definition definition() {
    return definition;
  }

  @Nullable ObjectId result() {
    return result;
  }

  @Nullable String failure() {
    return failure;
  }

  Map<ClassId, Set<FieldId>> watched() {
    return rule == null ? Map.of() : rule.watched();
  }

  Set<ObjectId> refused() {
    return Collections.unmodifiableSet(refused.keySet());
  }

  /** Judges every object again. */
  void refill(Transaction tx) {
    if (rule == null || result == null) {
      return;
    }
    Set<ObjectId> objects = new LinkedHashSet<>(refused.keySet());
    for (Edits.Relation relation : definition.relations()) {
      objects.addAll(Edits.ends(tx, result, relation.holderField()));
    }
    objects.addAll(rule.select(tx));
    objects.forEach(object -> judge(tx, object));
  }

  /** Links or unlinks one object, which may no longer exist. */
  void judge(Transaction tx, ObjectId object) {
    if (rule == null || result == null) {
      return;
    }
    String problem = null;
    if (tx.exists(object) && tx.exists(result)) {
      try {
        boolean member = rule.matches(tx, object);
        Edits edits = new Edits(tx);
        if (member && definition.kind() == CollectionKind.AGGREGATE) {
          edits.requireNoLoop(result, object);
        }
        for (Edits.Relation relation : definition.relations()) {
          edits.relate(result, relation, object, member);
        }
      } catch (InvalidInputException e) {
        problem = tx.name(object) + " is refused: " + e.getMessage();
      }
    }
    note(tx, object, problem);
  }

  CollectionInfo describe(RodmView view) {
    Field holder = definition.relations().get(0).holderField();
    return new CollectionInfo(
        definition.kind(),
        view.name(definition.id()),
        definition.specification(view),
        failure == null ? CollectionInfo.State.ACTIVE : CollectionInfo.State.FAILED,
        result != null && view.hasField(result, holder) ? view.linkCount(result, holder) : 0,
        failure == null
            ? refused.values().stream().limit(PROBLEMS_SHOWN).toList()
            : List.of(failure));
  }

  private void note(Transaction tx, ObjectId object, @Nullable String problem) {
    String before = refused.get(object);
    if (Objects.equals(before, problem)) {
      return;
    }
    refused.compute(object, (id, any) -> problem);
    tx.onRollback(() -> refused.compute(object, (id, any) -> before));
    if (before == null && problem != null && refused.size() <= PROBLEMS_SHOWN) {
      String name = tx.name(definition.id());
      tx.afterCommit(() -> LOG.warn("NFC662W In the collection {}, {}", name, problem));
    }
  }
}
