package org.netfocal.gmfhs.internal.aggregation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.gmfhs.internal.model.ModelReader;
import org.netfocal.gmfhs.internal.model.Trait;
import org.netfocal.gmfhs.internal.tables.MappingTable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The aggregation hierarchy of one run of RODM. It notes what a transaction touches, and passes the
 * differences up once, at its end.
 *
 * <p>The counts are worked out here and only copied to the aggregates' fields. So a loader file
 * that brings old counts along, or a user who overwrites one, cannot put them wrong.
 */
final class Hierarchy {
  private static final Logger LOG = LoggerFactory.getLogger(Hierarchy.class);

  private record LinkChange(AggregationLink link, boolean made) {}

  private final Members members = new Members();

  /** The links that count for nothing, because each closes a loop. */
  private Set<AggregationLink> loops = Set.of();

  /** Looking again at an object that did not change is harmless, so a rollback can leave these. */
  private Set<ObjectId> touched = new LinkedHashSet<>();

  private final List<LinkChange> linkChanges = new ArrayList<>();

  Members members() {
    return members;
  }

  Set<AggregationLink> loops() {
    return loops;
  }

  void touch(ObjectId object) {
    touched.add(object);
  }

  void linkChanged(Transaction tx, AggregationLink link, boolean made) {
    int earlier = linkChanges.size();
    linkChanges.add(new LinkChange(link, made));
    tx.onRollback(
        () -> {
          if (linkChanges.size() > earlier) {
            linkChanges.remove(earlier);
          }
        });
  }

  /** Brings the members and the aggregates' fields up to date with all that was noted. */
  void settle(Transaction tx, MappingTable table) {
    if (touched.isEmpty() && linkChanges.isEmpty()) {
      return;
    }
    Map<ObjectId, Member> replaced = new HashMap<>();
    Set<AggregationLink> loopsBefore = loops;
    Set<ObjectId> touchedBefore = touched;
    List<LinkChange> linksBefore = List.copyOf(linkChanges);
    tx.onRollback(
        () -> {
          replaced.forEach(members::put);
          loops = loopsBefore;
          // What caused this may stand, if only a method that settled is taken back.
          touched.addAll(touchedBefore);
          linkChanges.addAll(0, linksBefore);
        });
    loops = new HashSet<>(loopsBefore);

    Map<ObjectId, Counts> differences = new LinkedHashMap<>();
    countLinkChanges(differences);
    // Starting from the parents of new links makes the newest link of a loop the one left out.
    List<ObjectId> starts = new ArrayList<>(differences.keySet());
    starts.addAll(touched);
    touched = new LinkedHashSet<>();

    ModelReader model = new ModelReader(tx);
    UpwardOrder order = new UpwardOrder(starts, object -> parents(model, object));
    for (AggregationLink link : order.loops()) {
      loops.add(link);
      count(link, false, differences);
      if (!loopsBefore.contains(link)) {
        LOG.warn(
            "NFC602W the first link of the aggregation loop {} is not counted",
            Loops.describe(tx, Loops.path(tx, link.child(), link.parent())));
      }
    }

    AggregationFields fields = new AggregationFields(tx, table);
    for (UpwardOrder.Step step : order.steps()) {
      ObjectId object = step.object();
      Member before = members.get(object);
      Counts below = before.below().plus(differences.getOrDefault(object, Counts.NONE));
      Member after =
          before.trait() == Trait.AGGREGATE && !touchedBefore.contains(object)
              ? fields.updateCounts(object, before, below)
              : fields.update(object, below);
      if (!after.equals(before)) {
        replaced.put(object, before);
        members.put(object, after);
        Counts difference = after.offered().minus(before.offered());
        step.parents().forEach(parent -> differences.merge(parent, difference, Counts::plus));
      }
    }
  }

  private void countLinkChanges(Map<ObjectId, Counts> differences) {
    boolean anyRemoved = false;
    for (LinkChange change : linkChanges) {
      if (change.made() || !loops.remove(change.link())) {
        count(change.link(), change.made(), differences);
        anyRemoved |= !change.made();
      }
    }
    linkChanges.clear();
    if (anyRemoved) {
      // Any loop may be open now. Those that are not will be found again.
      loops.forEach(link -> count(link, true, differences));
      loops.clear();
    }
  }

  /** Adds what the child has offered so far to its parent, or takes it away. */
  private void count(AggregationLink link, boolean add, Map<ObjectId, Counts> differences) {
    Counts offered = members.get(link.child()).offered();
    differences.merge(link.parent(), add ? offered : Counts.NONE.minus(offered), Counts::plus);
  }

  /** The parents that count the child. */
  List<ObjectId> parents(ModelReader model, ObjectId child) {
    List<ObjectId> parents = Paths.parents(model, child);
    if (!loops.isEmpty()) {
      parents.removeIf(parent -> loops.contains(new AggregationLink(child, parent)));
    }
    return parents;
  }
}
