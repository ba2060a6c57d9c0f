package org.netfocal.gmfhs.internal.aggregation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.gmfhs.internal.model.ModelReader;

/** Finds loops in the aggregation links. */
public final class Loops {
  private Loops() {}

  /**
   * The shortest loop that a link from the child to the parent closes, from the child upward and
   * back to it; empty if it closes none.
   */
  public static List<ObjectId> path(RodmView view, ObjectId child, ObjectId parent) {
    ModelReader model = new ModelReader(view);
    Map<ObjectId, ObjectId> cameFrom = new HashMap<>(Map.of(parent, parent));
    Deque<ObjectId> waiting = new ArrayDeque<>(List.of(parent));
    while (!waiting.isEmpty()) {
      ObjectId object = waiting.removeFirst();
      if (object.equals(child)) {
        return Stream.concat(Stream.of(child), Paths.back(cameFrom, child).stream()).toList();
      }
      for (ObjectId above : Paths.parents(model, object)) {
        if (cameFrom.putIfAbsent(above, object) == null) {
          waiting.addLast(above);
        }
      }
    }
    return List.of();
  }

  /** A loop that is there already, at or above the object; empty if there is none. */
  public static List<ObjectId> above(RodmView view, ObjectId object) {
    ModelReader model = new ModelReader(view);
    List<AggregationLink> loops =
        new UpwardOrder(List.of(object), each -> Paths.parents(model, each)).loops();
    return loops.isEmpty() ? List.of() : path(view, loops.get(0).child(), loops.get(0).parent());
  }

  public static String describe(RodmView view, List<ObjectId> path) {
    return path.stream().map(view::name).collect(Collectors.joining(" -> "));
  }
}
