package org.netfocal.gmfhs.internal.aggregation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.netfocal.api.rodm.ObjectId;

/**
 * Orders some objects and all that is above them, so that each comes once and before its parents.
 * Changes that are passed up in this order cost one step a link, however many paths there are.
 */
final class UpwardOrder {
  /** An object, with the parents to which it passes its changes. */
  record Step(ObjectId object, List<ObjectId> parents) {}

  private record Visit(Step step, Iterator<ObjectId> unvisited) {}

  private final Function<ObjectId, List<ObjectId>> parentsOf;
  private final Set<ObjectId> seen = new HashSet<>();
  private final Set<ObjectId> onPath = new HashSet<>();

  /** An explicit stack, since a hierarchy may be of any depth. */
  private final Deque<Visit> path = new ArrayDeque<>();

  private final Deque<Step> steps = new ArrayDeque<>();
  private final List<AggregationLink> loops = new ArrayList<>();

  /** {@code parentsOf} gives a new list each time, which is changed here. */
  UpwardOrder(Collection<ObjectId> starts, Function<ObjectId, List<ObjectId>> parentsOf) {
    this.parentsOf = parentsOf;
    for (ObjectId start : starts) {
      enter(start);
      while (!path.isEmpty()) {
        advance(path.getFirst());
      }
    }
  }

  /** Lowest first. */
  Iterable<Step> steps() {
    return steps;
  }

  /** The links that were left out of the steps because each closes a loop. */
  List<AggregationLink> loops() {
    return loops;
  }

  private void advance(Visit visit) {
    ObjectId object = visit.step().object();
    if (!visit.unvisited().hasNext()) {
      path.removeFirst();
      onPath.remove(object);
      steps.addFirst(visit.step());
      return;
    }
    ObjectId parent = visit.unvisited().next();
    if (onPath.contains(parent)) {
      visit.unvisited().remove();
      loops.add(new AggregationLink(object, parent));
    } else {
      enter(parent);
    }
  }

  private void enter(ObjectId object) {
    if (seen.add(object)) {
      List<ObjectId> parents = parentsOf.apply(object);
      path.addFirst(new Visit(new Step(object, parents), parents.iterator()));
      onPath.add(object);
    }
  }
}
