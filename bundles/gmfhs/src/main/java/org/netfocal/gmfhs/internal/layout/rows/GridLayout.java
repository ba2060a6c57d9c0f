package org.netfocal.gmfhs.internal.layout.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.netfocal.api.layout.ObjectParameters;
import org.netfocal.gmfhs.internal.layout.rows.Cells.Cell;
import org.netfocal.gmfhs.internal.layout.sketch.Graph;
import org.netfocal.gmfhs.internal.layout.sketch.Sketch;

/** LayoutType 9: HierarchicalPriority is the row and LayoutSequence the column. */
public final class GridLayout {
  /** Nodes left beyond this many times the rows that the view now needs are brought back. */
  private static final int SPARSEST = 3;

  private final Sketch sketch;
  private final Graph graph;
  private final Cells cells;
  private final int[] rows;
  private final int[] columns;
  private final int width;
  private final boolean widthIsGiven;

  private GridLayout(Sketch sketch) {
    this.sketch = sketch;
    graph = sketch.graph();
    cells = new Cells(Orientation.of(sketch));
    rows = new int[graph.size()];
    columns = new int[graph.size()];
    int given = sketch.checked("LayoutWidth", sketch.view().layoutWidth(), Integer.MAX_VALUE);
    widthIsGiven = given > 0;
    width = widthIsGiven ? given : (int) Math.ceil(Math.sqrt(graph.size()));
  }

  public static void place(Sketch sketch) {
    GridLayout grid = new GridLayout(sketch);
    grid.readCoordinates();
    grid.placeFixed();
    grid.keepPrevious();
    grid.placeRest();
  }

  private void readCoordinates() {
    for (int node = 0; node < graph.size(); node++) {
      inherit(node, graph.parameters(node));
    }
    reportNegative("HierarchicalPriority", n -> graph.parameters(n).hierarchicalPriority() < 0);
    reportNegative("LayoutSequence", node -> graph.sequence(node) < 0);
    for (Graph.Edge edge : graph.edges()) {
      // A link with a loose end gives its place to the null node alone.
      boolean loose = graph.node(edge.from()).isNull() || graph.node(edge.to()).isNull();
      for (int end : List.of(edge.from(), edge.to())) {
        if (!loose || graph.node(end).isNull()) {
          inherit(end, edge.link().parameters());
        }
      }
    }
  }

  private void inherit(int node, ObjectParameters from) {
    if (rows[node] == 0) {
      rows[node] = Math.max(0, from.hierarchicalPriority());
    }
    if (columns[node] == 0) {
      columns[node] = Math.max(0, from.layoutSequence());
    }
  }

  private void reportNegative(String field, IntPredicate negative) {
    List<Integer> nodes = graph.nodesWhere(negative);
    if (!nodes.isEmpty()) {
      sketch.report(
          field, "NFC652W " + field + " is negative for " + sketch.names(nodes) + "; 0 is used");
    }
  }

  /** A node's own cell comes before one that it has from a link, and both before any second try. */
  private void placeFixed() {
    List<Integer> fixed = graph.nodesWhere(node -> rows[node] > 0 && columns[node] > 0);
    fixed.sort(Comparator.comparing(node -> !ownsCell(node)));
    List<Integer> displaced = new ArrayList<>();
    for (int node : fixed) {
      Cell cell = new Cell(rows[node], columns[node]);
      if (cells.take(cell)) {
        put(node, cell);
      } else {
        displaced.add(node);
      }
    }
    displaced.forEach(node -> put(node, cells.takeFrom(new Cell(rows[node], columns[node]))));
    displaced.removeIf(node -> !ownsCell(node));
    if (!displaced.isEmpty()) {
      sketch.report(
          "LayoutSequence",
          "NFC653W Another node has the row and column of "
              + sketch.names(displaced)
              + "; the next free column is used");
    }
  }

  private boolean ownsCell(int node) {
    return graph.parameters(node).hierarchicalPriority() > 0 && graph.sequence(node) > 0;
  }

  /** Unlike other layouts a grid keeps its nodes after any change, as exception views need. */
  private void keepPrevious() {
    for (int node : unplaced()) {
      boolean free = rows[node] == 0 && columns[node] == 0;
      long lastRow = free ? (long) SPARSEST * graph.size() / width + 1 : graph.size();
      long unbounded = free ? 2L * width : graph.size();
      long lastColumn = widthIsGiven ? width : unbounded;
      sketch
          .previous(node)
          .flatMap(cells::at)
          .filter(cell -> allows(rows[node], cell.row(), lastRow))
          .filter(cell -> allows(columns[node], cell.column(), lastColumn))
          .filter(cells::take)
          .ifPresent(cell -> put(node, cell));
    }
  }

  private static boolean allows(int wanted, long actual, long last) {
    return wanted > 0 ? actual == wanted : actual >= 1 && actual <= last;
  }

  private void placeRest() {
    List<Integer> beyond = new ArrayList<>();
    for (int node : unplaced()) {
      if (rows[node] > 0) {
        Cell cell = cells.takeFrom(new Cell(rows[node], 1));
        put(node, cell);
        if (widthIsGiven && cell.column() > width) {
          beyond.add(node);
        }
      }
    }
    for (int node : unplaced()) {
      if (columns[node] > 0) {
        put(node, cells.takeInColumn(columns[node]));
      }
    }
    unplaced().forEach(node -> put(node, cells.takeInBlock(new Cell(1, 1), width)));
    if (!beyond.isEmpty()) {
      sketch.report(
          "LayoutWidth",
          "NFC653W The row is full for " + sketch.names(beyond) + "; it goes past LayoutWidth");
    }
  }

  private List<Integer> unplaced() {
    return graph.nodesWhere(node -> !sketch.placement().has(node));
  }

  private void put(int node, Cell cell) {
    sketch.placement().put(node, cells.point(cell));
  }
}
