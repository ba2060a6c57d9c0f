package org.netfocal.gmfhs.internal.layout.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.netfocal.api.layout.Point;
import org.netfocal.gmfhs.internal.layout.rows.Cells.Cell;
import org.netfocal.gmfhs.internal.layout.sketch.Ascending;
import org.netfocal.gmfhs.internal.layout.sketch.Forest;
import org.netfocal.gmfhs.internal.layout.sketch.Graph;
import org.netfocal.gmfhs.internal.layout.sketch.Placement;
import org.netfocal.gmfhs.internal.layout.sketch.Sketch;

/** LayoutType 8: a tree below each RootNode, and a grid of the nodes that no root reaches. */
public final class TreeLayout {
  private final Sketch sketch;
  private final Graph graph;
  private final Forest forest;
  private final List<List<Integer>> rows = new ArrayList<>();

  /** Each node's place in its row's order. */
  private final int[] rank;

  private final double[] along;

  private TreeLayout(Sketch sketch) {
    this.sketch = sketch;
    graph = sketch.graph();
    forest = new Forest(graph);
    rank = new int[graph.size()];
    along = new double[graph.size()];
  }

  public static void place(Sketch sketch) {
    TreeLayout tree = new TreeLayout(sketch);
    tree.findRows();
    tree.placeTrees(Orientation.of(sketch));
    tree.placeUnreached();
  }

  private void findRows() {
    List<Integer> roots = graph.nodesWhere(node -> graph.parameters(node).rootNode());
    if (roots.isEmpty()) {
      sketch.report("RootNode", "NFC651W RootNode is set for no node; all are drawn in a grid");
    }
    for (int node : forest.grow(roots, any -> true)) {
      if (forest.depth(node) == rows.size()) {
        rows.add(new ArrayList<>());
      }
      rows.get(forest.depth(node)).add(node);
    }
    List<Integer> crossLinked =
        graph.distinctEdges().stream()
            .filter(edge -> forest.has(edge.from()) && !forest.uses(edge))
            .map(e -> forest.depth(e.from()) > forest.depth(e.to()) ? e.from() : e.to())
            .distinct()
            .toList();
    if (!crossLinked.isEmpty()) {
      sketch.report(
          "LayoutType",
          "NFC654W The view is not a tree: there is a second way from a root to "
              + sketch.names(crossLinked)
              + "; each node hangs by its shortest");
    }
  }

  private void placeTrees(Orientation orientation) {
    Optional<Levels> previous = Levels.previous(sketch, orientation, rows);
    Levels levels;
    if (previous.isPresent()) {
      levels = previous.get();
      for (int row = 0; row < rows.size(); row++) {
        keepRow(row, levels);
      }
    } else {
      levels = Levels.afresh(sketch, orientation, rows.size(), placeAfresh());
    }
    for (List<Integer> row : rows) {
      row.forEach(n -> sketch.placement().put(n, levels.point(along[n], forest.depth(n))));
    }
  }

  /** By parent first, so that no two links of the tree cross. */
  private void sort(List<Integer> row, Comparator<Integer> amongEquals) {
    row.sort(
        Comparator.<Integer>comparingInt(n -> forest.depth(n) == 0 ? 0 : rank[forest.parent(n)])
            .thenComparingInt(graph::sequence)
            .thenComparing(amongEquals));
    for (int index = 0; index < row.size(); index++) {
      rank[row.get(index)] = index;
    }
  }

  /** Gives each subtree a stretch of its own with the parent over the middle; returns the width. */
  private double placeAfresh() {
    rows.forEach(row -> sort(row, Comparator.naturalOrder()));
    double[] width = new double[graph.size()];
    double[] offset = new double[graph.size()];
    double[] firstChild = new double[graph.size()];
    double[] middle = new double[graph.size()];
    double total = 0;
    for (int row = rows.size() - 1; row >= 0; row--) {
      boolean afterFamily = false;
      for (int node : rows.get(row)) {
        boolean family = width[node] > Placement.PITCH;
        if (width[node] == 0) {
          width[node] = Placement.PITCH;
        }
        int parent = forest.parent(node);
        double used = row == 0 ? total : width[parent];
        offset[node] = used > 0 && (family || afterFamily) ? used + Placement.GAP : used;
        afterFamily = family;
        if (row == 0) {
          total = offset[node] + width[node];
        } else {
          width[parent] = offset[node] + width[node];
          if (used == 0) {
            firstChild[parent] = middle[node];
          }
          middle[parent] = (firstChild[parent] + offset[node] + middle[node]) / 2;
        }
      }
    }
    for (List<Integer> row : rows) {
      for (int node : row) {
        offset[node] += forest.depth(node) == 0 ? 0 : offset[forest.parent(node)];
        along[node] = offset[node] + middle[node];
      }
    }
    return total - Placement.PITCH;
  }

  private void keepRow(int number, Levels levels) {
    List<Integer> row = rows.get(number);
    row.forEach(node -> along[node] = levels.previousAlong(sketch, node, number));
    // NaN sorts last, so a newcomer follows its equals.
    sort(row, Comparator.comparingDouble(node -> along[node]));
    List<Integer> known = row.stream().filter(node -> !Double.isNaN(along[node])).toList();
    int next = 0;
    double left = Double.NEGATIVE_INFINITY;
    for (int kept : Ascending.longest(known, node -> along[node])) {
      fitBetween(row.subList(next, rank[kept]), left, along[kept]);
      next = rank[kept] + 1;
      left = along[kept];
    }
    fitBetween(row.subList(next, row.size()), left, Double.POSITIVE_INFINITY);
    Spreading.spread(row, along, Placement.GAP);
  }

  /** Puts each newcomer as nearly below its parent as the nodes on either side allow. */
  private void fitBetween(List<Integer> newcomers, double left, double right) {
    double step = Math.min(Placement.PITCH, (right - left) / (newcomers.size() + 1));
    double last = left;
    for (int index = 0; index < newcomers.size(); index++) {
      int node = newcomers.get(index);
      double wanted = forest.depth(node) == 0 ? 0 : along[forest.parent(node)];
      double most = right - step * (newcomers.size() - index);
      along[node] = Math.max(last + step, Math.min(wanted, most));
      last = along[node];
    }
  }

  /** The grid is at the bottom of the view in either orientation. */
  private void placeUnreached() {
    Placement placement = sketch.placement();
    List<Point> trees = rows.stream().flatMap(List::stream).map(placement::at).toList();
    double left = trees.stream().mapToDouble(Point::x).min().orElse(0);
    double bottom = trees.stream().mapToDouble(Point::y).max().orElse(-2 * Placement.PITCH);
    Cell corner =
        new Cell(
            (long) Math.ceil(bottom / Placement.PITCH) + 3, Math.round(left / Placement.PITCH) + 1);
    Cells cells = new Cells(Orientation.DOWNWARD);
    List<Integer> unreached = graph.nodesWhere(node -> !forest.has(node));
    if (sketch.isSmallChange()) {
      for (int node : unreached) {
        sketch
            .previous(node)
            .filter(point -> point.y() >= bottom + Placement.GAP)
            .flatMap(cells::at)
            .filter(cells::take)
            .ifPresent(cell -> placement.put(node, cells.point(cell)));
      }
    }
    double right = trees.stream().mapToDouble(Point::x).max().orElse(0);
    long width =
        (long) Math.ceil(Math.max(Math.sqrt(unreached.size()), (right - left) / Placement.PITCH));
    for (int node : unreached) {
      if (!placement.has(node)) {
        placement.put(node, cells.point(cells.takeInBlock(corner, width)));
      }
    }
  }
}
