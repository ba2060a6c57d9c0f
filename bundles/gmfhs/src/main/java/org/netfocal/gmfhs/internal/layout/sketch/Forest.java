package org.netfocal.gmfhs.internal.layout.sketch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Breadth-first trees over a graph. Nothing here recurses, so depth has no limit. */
public final class Forest {
  private final Graph graph;
  private final int[] parent;
  private final int[] depth;
  private final List<Integer> order = new ArrayList<>();

  public Forest(Graph graph) {
    this.graph = graph;
    parent = new int[graph.size()];
    depth = new int[graph.size()];
    Arrays.fill(parent, Graph.NONE);
    Arrays.fill(depth, Graph.NONE);
  }

  /** Grows a tree from each root at once, and returns the nodes that it gained, nearest first. */
  public List<Integer> grow(List<Integer> roots, IntPredicate allowed) {
    int first = order.size();
    for (int root : roots) {
      depth[root] = 0;
      order.add(root);
    }
    for (int next = first; next < order.size(); next++) {
      int node = order.get(next);
      for (int neighbour : graph.neighbours(node)) {
        if (!has(neighbour) && allowed.test(neighbour)) {
          parent[neighbour] = node;
          depth[neighbour] = depth[node] + 1;
          order.add(neighbour);
        }
      }
    }
    return List.copyOf(order.subList(first, order.size()));
  }

  public boolean has(int node) {
    return depth[node] != Graph.NONE;
  }

  public int parent(int node) {
    return parent[node];
  }

  public int depth(int node) {
    return depth[node];
  }

  /** Whether the link joins a node to its parent. */
  public boolean uses(Graph.Edge edge) {
    return parent[edge.from()] == edge.to() || parent[edge.to()] == edge.from();
  }
}
