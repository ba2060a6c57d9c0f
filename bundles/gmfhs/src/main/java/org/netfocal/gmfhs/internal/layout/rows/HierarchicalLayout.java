package org.netfocal.gmfhs.internal.layout.rows;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.netfocal.api.layout.Drawing;
import org.netfocal.api.layout.Point;
import org.netfocal.gmfhs.internal.layout.sketch.Graph;
import org.netfocal.gmfhs.internal.layout.sketch.Placement;
import org.netfocal.gmfhs.internal.layout.sketch.Sketch;

/** LayoutType 6: a row for each HierarchicalPriority in use, in ascending order. */
public final class HierarchicalLayout {
  private static final int MOST_TACKPOINTS = 500_000;
  private static final double LANE = Drawing.SYMBOL_RADIUS / 2;

  private final Sketch sketch;
  private final Graph graph;
  private final int[] rowOf;
  private final List<List<Integer>> rows = new ArrayList<>();

  /** The places that are taken along each row. */
  private final List<TreeSet<Double>> taken = new ArrayList<>();

  private HierarchicalLayout(Sketch sketch) {
    this.sketch = sketch;
    graph = sketch.graph();
    rowOf = new int[graph.size()];
  }

  public static void place(Sketch sketch) {
    HierarchicalLayout layout = new HierarchicalLayout(sketch);
    layout.findRows();
    layout.placeRows(Orientation.of(sketch));
  }

  private void findRows() {
    int[] priorities =
        IntStream.range(0, graph.size())
            .map(this::priority)
            .filter(priority -> priority != 0)
            .distinct()
            .sorted()
            .toArray();
    sketch.reportMissing(
        "HierarchicalPriority",
        graph.nodesWhere(node -> priority(node) == 0),
        "they are drawn in a last row");
    for (int node = 0; node < graph.size(); node++) {
      int row = priorities.length;
      List<Integer> neighbours = graph.neighbours(node);
      if (priority(node) != 0) {
        row = Arrays.binarySearch(priorities, priority(node));
      } else if (graph.node(node).isNull()
          && !neighbours.isEmpty()
          && priority(neighbours.get(0)) != 0) {
        row = Arrays.binarySearch(priorities, priority(neighbours.get(0))) + 1;
      }
      rowOf[node] = row;
      while (rows.size() <= row) {
        rows.add(new ArrayList<>());
        taken.add(new TreeSet<>());
      }
      rows.get(row).add(node);
    }
  }

  private int priority(int node) {
    return graph.parameters(node).hierarchicalPriority();
  }

  private void placeRows(Orientation orientation) {
    Optional<Levels> previous = Levels.previous(sketch, orientation, rows);
    double[] along =
        previous.isPresent() ? keep(previous.get()) : RowOrdering.afresh(graph, rowOf, rows);
    var extent = Arrays.stream(along).summaryStatistics();
    double width = extent.getMax() - extent.getMin();
    Levels levels =
        previous.orElseGet(() -> Levels.afresh(sketch, orientation, rows.size(), width));
    for (int node = 0; node < graph.size(); node++) {
      sketch.placement().put(node, levels.point(along[node], rowOf[node]));
      taken.get(rowOf[node]).add(along[node]);
    }
    route(levels, along);
  }

  private double[] keep(Levels levels) {
    double[] along = new double[graph.size()];
    for (int node = 0; node < graph.size(); node++) {
      double was = levels.previousAlong(sketch, node, rowOf[node]);
      boolean stays = !Double.isNaN(was) && isClear(rowOf[node], was, Placement.GAP);
      along[node] = stays ? was : Double.NaN;
      if (stays) {
        taken.get(rowOf[node]).add(was);
      }
    }
    for (int node : graph.nodesWhere(each -> Double.isNaN(along[each]))) {
      TreeSet<Double> row = taken.get(rowOf[node]);
      // When a new row comes between, those that it pushes on keep their places along the row.
      double wanted =
          sketch
              .previous(node)
              .map(levels.orientation()::along)
              .orElseGet(() -> RowOrdering.amid(graph, node, along, n -> !Double.isNaN(along[n])));
      if (Double.isNaN(wanted)) {
        wanted = row.isEmpty() ? 0 : row.last() + Placement.PITCH;
      }
      along[node] = nearestClear(rowOf[node], wanted, Placement.GAP);
      row.add(along[node]);
    }
    return along;
  }

  /** Bend points follow from the nodes' places alone, so they are as steady as the nodes. */
  private void route(Levels levels, double[] along) {
    long tackpoints = graph.edges().stream().mapToLong(edge -> Math.max(0, span(edge) - 1)).sum();
    if (tackpoints > MOST_TACKPOINTS) {
      sketch.report(
          "HierarchicalPriority",
          "NFC655W Links skip rows "
              + tackpoints
              + " times, and the limit is "
              + MOST_TACKPOINTS
              + "; they are drawn straight");
      return;
    }
    Map<Long, Integer> seen = new HashMap<>();
    for (Graph.Edge edge : graph.edges()) {
      double aside = LANE * (seen.merge(edge.pair(), 1, Integer::sum) - 1);
      if (span(edge) > 1) {
        sketch.bend(edge, tackpoints(edge, levels, along, aside));
      } else if (span(edge) == 0) {
        archOverRow(edge, levels, along, aside);
      }
    }
  }

  private int span(Graph.Edge edge) {
    return Math.abs(rowOf[edge.from()] - rowOf[edge.to()]);
  }

  private List<Point> tackpoints(Graph.Edge edge, Levels levels, double[] along, double aside) {
    int direction = Integer.signum(rowOf[edge.to()] - rowOf[edge.from()]);
    double slope = (along[edge.to()] - along[edge.from()]) / span(edge);
    List<Point> points = new ArrayList<>();
    for (int step = 1; step < span(edge); step++) {
      int row = rowOf[edge.from()] + step * direction;
      double straight = along[edge.from()] + step * slope + aside;
      points.add(levels.point(nearestClear(row, straight, Placement.GAP / 2), row));
    }
    return points;
  }

  /** A link within a row would otherwise run through the nodes between its ends. */
  private void archOverRow(Graph.Edge edge, Levels levels, double[] along, double aside) {
    int row = rowOf[edge.from()];
    double from = along[edge.from()];
    double to = along[edge.to()];
    Double next = taken.get(row).higher(Math.min(from, to));
    if (next != null && next < Math.max(from, to)) {
      double height = Placement.GAP + Math.abs(to - from) / 20 + aside;
      double above = row - Math.min(0.5, height / levels.spacing());
      double inward = Math.copySign(Placement.GAP / 2, to - from);
      sketch.bend(
          edge, List.of(levels.point(from + inward, above), levels.point(to - inward, above)));
    }
  }

  private boolean isClear(int row, double place, double clearance) {
    Double near = taken.get(row).higher(place - clearance + Placement.TOLERANCE);
    return near == null || near >= place + clearance - Placement.TOLERANCE;
  }

  private double nearestClear(int row, double wanted, double clearance) {
    double left = wanted;
    double right = wanted;
    while (true) {
      boolean leftIsNearer = wanted - left < right - wanted;
      double tried = leftIsNearer ? left : right;
      if (isClear(row, tried, clearance)) {
        return tried;
      }
      double blocker =
          requireNonNull(taken.get(row).higher(tried - clearance + Placement.TOLERANCE));
      if (leftIsNearer) {
        left = blocker - clearance;
      } else {
        right = requireNonNull(taken.get(row).lower(tried + clearance)) + clearance;
      }
    }
  }
}
