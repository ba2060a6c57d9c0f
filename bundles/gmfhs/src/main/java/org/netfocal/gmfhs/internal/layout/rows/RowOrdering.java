package org.netfocal.gmfhs.internal.layout.rows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.netfocal.gmfhs.internal.layout.sketch.Forest;
import org.netfocal.gmfhs.internal.layout.sketch.Graph;
import org.netfocal.gmfhs.internal.layout.sketch.Placement;

/** Places the nodes of a hierarchy along their rows, each near those that it is linked to. */
final class RowOrdering {
  private static final int SWEEPS = 4;

  private final Graph graph;
  private final int[] rowOf;
  private final double[] along;

  private RowOrdering(Graph graph, int[] rowOf) {
    this.graph = graph;
    this.rowOf = rowOf;
    along = new double[graph.size()];
  }

  /** How far along its row each node is. Disconnected parts stand side by side, largest first. */
  static double[] afresh(Graph graph, int[] rowOf, List<List<Integer>> rows) {
    RowOrdering ordering = new RowOrdering(graph, rowOf);
    Forest forest = new Forest(graph);
    List<List<Integer>> parts = new ArrayList<>();
    for (List<Integer> row : rows) {
      for (int node : row) {
        if (!forest.has(node)) {
          parts.add(forest.grow(List.of(node), any -> true));
        }
      }
    }
    parts.sort(Comparator.comparingInt(part -> -part.size()));
    double[] free = new double[rows.size()];
    for (List<Integer> part : parts) {
      ordering.arrange(part);
      ordering.shiftPast(free, part);
    }
    return ordering.along;
  }

  /** The mean place of the node's neighbours that pass the test, or NaN. */
  static double amid(Graph graph, int node, double[] along, IntPredicate counts) {
    double sum = 0;
    int count = 0;
    for (int neighbour : graph.neighbours(node)) {
      if (counts.test(neighbour)) {
        sum += along[neighbour];
        count++;
      }
    }
    return count == 0 ? Double.NaN : sum / count;
  }

  /** The barycentre method. It ends on the way up, which centres parents over their children. */
  private void arrange(List<Integer> part) {
    NavigableMap<Integer, List<Integer>> rows = new TreeMap<>();
    for (int node : depthFirst(part.get(0))) {
      List<Integer> row = rows.computeIfAbsent(rowOf[node], key -> new ArrayList<>());
      along[node] = row.size() * Placement.PITCH;
      row.add(node);
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      rows.values().forEach(row -> follow(row, -1));
      rows.descendingMap().values().forEach(row -> follow(row, 1));
    }
  }

  /** An order in which a tree has no crossings, and nodes linked within a row are neighbours. */
  private Set<Integer> depthFirst(int start) {
    Set<Integer> order = new LinkedHashSet<>();
    Deque<Integer> pending = new ArrayDeque<>(List.of(start));
    Deque<Integer> later = new ArrayDeque<>();
    while (!pending.isEmpty() || !later.isEmpty()) {
      int node = pending.isEmpty() ? later.pop() : pending.pop();
      if (order.add(node)) {
        List<Integer> neighbours = graph.neighbours(node);
        for (int index = neighbours.size() - 1; index >= 0; index--) {
          int next = neighbours.get(index);
          (rowOf[next] > rowOf[node] ? pending : later).push(next);
        }
      }
    }
    return order;
  }

  /**
   * Moves a row towards its neighbours above (-1) or below (1). A node with no link that way keeps
   * its turn in the row, and goes along with the one before it.
   */
  private void follow(List<Integer> row, int side) {
    int number = rowOf[row.get(0)];
    List<Integer> linked = new ArrayList<>();
    boolean[] isLinked = new boolean[row.size()];
    for (int index = 0; index < row.size(); index++) {
      int node = row.get(index);
      double amid = amid(graph, node, along, n -> Integer.signum(rowOf[n] - number) == side);
      isLinked[index] = !Double.isNaN(amid);
      if (isLinked[index]) {
        along[node] = amid;
        linked.add(node);
      }
    }
    if (linked.isEmpty()) {
      return;
    }
    linked.sort(Comparator.comparingDouble(node -> along[node]));
    int next = 0;
    for (int index = 0; index < row.size(); index++) {
      if (isLinked[index]) {
        row.set(index, linked.get(next++));
      } else {
        along[row.get(index)] =
            next == 0
                ? along[linked.get(0)] - Placement.PITCH
                : along[row.get(index - 1)] + Placement.PITCH;
      }
    }
    Spreading.spread(row, along, Placement.PITCH);
  }

  /** Slides the part up to those before it; {@code free} is where each row has room again. */
  private void shiftPast(double[] free, List<Integer> part) {
    double shift = Double.NEGATIVE_INFINITY;
    for (int node : part) {
      shift = Math.max(shift, free[rowOf[node]] - along[node]);
    }
    double space = part.size() == 1 ? Placement.PITCH : 1.5 * Placement.PITCH;
    for (int node : part) {
      along[node] += shift;
      free[rowOf[node]] = Math.max(free[rowOf[node]], along[node] + space);
    }
  }
}
