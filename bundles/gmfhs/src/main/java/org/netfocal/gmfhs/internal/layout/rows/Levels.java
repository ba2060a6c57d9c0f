package org.netfocal.gmfhs.internal.layout.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.netfocal.api.layout.Drawing;
import org.netfocal.api.layout.Point;
import org.netfocal.gmfhs.internal.layout.sketch.Placement;
import org.netfocal.gmfhs.internal.layout.sketch.Sketch;

/** Where the rows of a tree or hierarchy lie: evenly spaced, from the first. */
record Levels(Orientation orientation, double first, double spacing) {
  private static final int WIDEST_SPACING = 50;

  /** Rows from 0, as far apart as DefaultRowSpacing says or as makes the view square. */
  static Levels afresh(Sketch sketch, Orientation orientation, int rows, double width) {
    double square = Math.max(Placement.PITCH, Math.rint(width / Math.max(1, rows - 1)));
    return new Levels(orientation, 0, given(sketch).orElse(square));
  }

  /** The levels of the last picture, judged by its two fullest rows, if the change is small. */
  static Optional<Levels> previous(
      Sketch sketch, Orientation orientation, List<List<Integer>> rows) {
    if (!sketch.isSmallChange()) {
      return Optional.empty();
    }
    record Row(int number, int nodes, double level) {}
    List<Row> known = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      double[] levels =
          rows.get(row).stream()
              .flatMap(node -> sketch.previous(node).stream())
              .mapToDouble(orientation::level)
              .sorted()
              .toArray();
      if (levels.length > 0) {
        known.add(new Row(row, levels.length, levels[levels.length / 2]));
      }
    }
    if (known.isEmpty()) {
      return Optional.empty();
    }
    known.sort(Comparator.comparingInt(row -> -row.nodes()));
    Row fullest = known.get(0);
    double seen =
        known.size() == 1
            ? 2 * Placement.PITCH
            : (known.get(1).level() - fullest.level()) / (known.get(1).number() - fullest.number());
    if (given(sketch).isEmpty() && seen < Placement.PITCH) {
      return Optional.empty();
    }
    double spacing = given(sketch).orElse(seen);
    return Optional.of(
        new Levels(orientation, fullest.level() - fullest.number() * spacing, spacing));
  }

  /** Rows one radius apart would overlap, so 1 counts as 2. */
  private static Optional<Double> given(Sketch sketch) {
    int radii = sketch.view().defaultRowSpacing();
    return radii < 1 || radii > WIDEST_SPACING
        ? Optional.empty()
        : Optional.of(Math.max(2, radii) * Drawing.SYMBOL_RADIUS);
  }

  Point point(double along, double row) {
    return orientation.point(along, first + row * spacing);
  }

  /** How far along the row the node stood, or NaN if it was not in that row. */
  double previousAlong(Sketch sketch, int node, int row) {
    return sketch
        .previous(node)
        .filter(at -> Math.abs(orientation.level(at) - first - row * spacing) < Placement.TOLERANCE)
        .map(orientation::along)
        .orElse(Double.NaN);
  }
}
