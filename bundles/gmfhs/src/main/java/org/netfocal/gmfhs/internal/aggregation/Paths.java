package org.netfocal.gmfhs.internal.aggregation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.gmfhs.internal.model.Fields;
import org.netfocal.gmfhs.internal.model.ModelReader;
import org.netfocal.gmfhs.internal.model.Trait;

/** Walks down the aggregation links. */
public final class Paths {
  private Paths() {}

  /** Each real resource at any depth below, once; of a real resource, itself. */
  public static List<ObjectId> realsBelow(RodmView view, ObjectId top) {
    ModelReader model = new ModelReader(view);
    List<ObjectId> reals = new ArrayList<>();
    Set<ObjectId> seen = new HashSet<>(List.of(top));
    Deque<ObjectId> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      ObjectId object = waiting.removeFirst();
      Trait trait = model.trait(object);
      if (trait == Trait.REAL) {
        reals.add(object);
      } else if (trait == Trait.AGGREGATE) {
        children(model, object).stream().filter(seen::add).forEach(waiting::addLast);
      }
    }
    return reals;
  }

  static List<ObjectId> children(ModelReader model, ObjectId parent) {
    return model.linked(parent, Fields.AGGREGATION_CHILD, Fields.AGGREGATION_PARENT);
  }

  static List<ObjectId> parents(ModelReader model, ObjectId child) {
    return model.linked(child, Fields.AGGREGATION_PARENT, Fields.AGGREGATION_CHILD);
  }

  /** The way from the start of a search to {@code end}. The start leads to itself. */
  static List<ObjectId> back(Map<ObjectId, ObjectId> cameFrom, ObjectId end) {
    Deque<ObjectId> path = new ArrayDeque<>(List.of(end));
    for (ObjectId earlier = requireNonNull(cameFrom.get(end));
        !earlier.equals(path.getFirst());
        earlier = requireNonNull(cameFrom.get(earlier))) {
      path.addFirst(earlier);
    }
    return List.copyOf(path);
  }
}
