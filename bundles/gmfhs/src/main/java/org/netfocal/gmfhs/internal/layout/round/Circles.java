package org.netfocal.gmfhs.internal.layout.round;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.netfocal.api.layout.ObjectParameters;
import org.netfocal.gmfhs.internal.layout.sketch.Forest;
import org.netfocal.gmfhs.internal.layout.sketch.Graph;

/** Finds the nodes that belong on one circle, and their order round it. */
final class Circles {
  private Circles() {}

  /** The groups of allowed nodes that stay connected when any one link is cut. */
  static List<List<Integer>> cycles(Graph graph, IntPredicate allowed) {
    Forest forest = new Forest(graph);
    for (int node : graph.nodesWhere(allowed)) {
      if (!forest.has(node)) {
        forest.grow(List.of(node), allowed);
      }
    }
    // Each group goes by its highest node. A link outside the forest joins all up to the fork.
    int[] leaders = IntStream.range(0, graph.size()).toArray();
    for (Graph.Edge edge : graph.distinctEdges()) {
      if (forest.has(edge.from()) && forest.has(edge.to()) && !forest.uses(edge)) {
        int one = leader(leaders, edge.from());
        int other = leader(leaders, edge.to());
        while (one != other) {
          int lower = forest.depth(one) >= forest.depth(other) ? one : other;
          leaders[lower] = forest.parent(lower);
          one = leader(leaders, one);
          other = leader(leaders, other);
        }
      }
    }
    return groups(leaders);
  }

  /** The groups that links with the cluster bit hold together. */
  static List<List<Integer>> byLinkType(Graph graph) {
    int[] leaders = IntStream.range(0, graph.size()).toArray();
    for (Graph.Edge edge : graph.edges()) {
      if (edge.link().parameters().has(ObjectParameters.CLUSTER_LINK)) {
        leaders[leader(leaders, edge.from())] = leader(leaders, edge.to());
      }
    }
    return groups(leaders);
  }

  /**
   * Orders a circle by following its links, so that they run along the rim.
   *
   * @param lead the members to begin with
   */
  static List<Integer> walk(Graph graph, List<Integer> members, List<Integer> lead) {
    Set<Integer> all = new HashSet<>(members);
    Map<Integer, Long> degrees = new HashMap<>();
    for (int member : members) {
      degrees.put(member, graph.neighbours(member).stream().filter(all::contains).count());
    }
    // Taking the least linked neighbour first leaves the short cuts across the circle for last.
    Comparator<Integer> lastFirst =
        Comparator.<Integer>comparingLong(node -> degrees.getOrDefault(node, 0L))
            .thenComparing(Comparator.naturalOrder())
            .reversed();
    Set<Integer> order = new LinkedHashSet<>();
    Deque<Integer> pending = new ArrayDeque<>(members);
    int next = 0;
    while (!pending.isEmpty()) {
      int node = next < lead.size() ? lead.get(next++) : pending.pop();
      if (order.add(node)) {
        graph.neighbours(node).stream()
            .filter(other -> all.contains(other) && !order.contains(other))
            .sorted(lastFirst)
            .forEach(pending::push);
      }
    }
    return List.copyOf(order);
  }

  private static int leader(int[] leaders, int node) {
    int found = node;
    while (leaders[found] != found) {
      leaders[found] = leaders[leaders[found]];
      found = leaders[found];
    }
    return found;
  }

  private static List<List<Integer>> groups(int[] leaders) {
    Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
    for (int node = 0; node < leaders.length; node++) {
      groups.computeIfAbsent(leader(leaders, node), key -> new ArrayList<>()).add(node);
    }
    return groups.values().stream().filter(group -> group.size() > 1).toList();
  }
}
