package org.netfocal.gmfhs.internal.layout.sketch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.layout.LayoutLink;
import org.netfocal.api.layout.LayoutNode;
import org.netfocal.api.layout.LayoutRequest;
import org.netfocal.api.layout.ObjectParameters;

/** A view's nodes, numbered in their order, and who is linked to whom. */
public final class Graph {
  /** In place of a node's number. */
  public static final int NONE = -1;

  /** A link with the numbers of its ends. */
  public record Edge(LayoutLink link, int from, int to) {
    /** The same for all links between the same two nodes, whichever way they run. */
    public long pair() {
      return (long) Math.min(from, to) * LayoutRequest.MAX_NODES + Math.max(from, to);
    }
  }

  private final List<LayoutNode> nodes;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<Edge> edges = new ArrayList<>();
  private final List<Edge> distinctEdges = new ArrayList<>();
  private final List<List<Integer>> neighbours = new ArrayList<>();

  Graph(LayoutRequest request) {
    nodes = request.nodes();
    for (LayoutNode node : nodes) {
      numbers.put(node.id(), neighbours.size());
      neighbours.add(new ArrayList<>());
    }
    Set<Long> pairs = new HashSet<>();
    for (LayoutLink link : request.links()) {
      Edge edge = new Edge(link, number(link.from()), number(link.to()));
      edges.add(edge);
      if (edge.from() != edge.to() && pairs.add(edge.pair())) {
        distinctEdges.add(edge);
        neighbours.get(edge.from()).add(edge.to());
        neighbours.get(edge.to()).add(edge.from());
      }
    }
    // So that the order of the links has no say in the picture.
    neighbours.forEach(Collections::sort);
  }

  public int size() {
    return nodes.size();
  }

  public LayoutNode node(int number) {
    return nodes.get(number);
  }

  public ObjectParameters parameters(int node) {
    return nodes.get(node).parameters();
  }

  public int sequence(int node) {
    return parameters(node).layoutSequence();
  }

  /** The node's number, or {@link #NONE} if the view has no such node. */
  public int number(@Nullable String id) {
    return id == null ? NONE : numbers.getOrDefault(id, NONE);
  }

  /** A new list of the nodes that pass the test, in the view's order. */
  public List<Integer> nodesWhere(IntPredicate test) {
    List<Integer> found = new ArrayList<>();
    for (int node = 0; node < size(); node++) {
      if (test.test(node)) {
        found.add(node);
      }
    }
    return found;
  }

  public List<Edge> edges() {
    return edges;
  }

  /** One link for each pair of different nodes that has any. */
  public List<Edge> distinctEdges() {
    return distinctEdges;
  }

  /** The other nodes that this one is linked to, each once, in the view's order. */
  public List<Integer> neighbours(int node) {
    return neighbours.get(node);
  }
}
