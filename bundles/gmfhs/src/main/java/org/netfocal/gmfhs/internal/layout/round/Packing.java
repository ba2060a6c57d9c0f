package org.netfocal.gmfhs.internal.layout.round;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.netfocal.api.layout.Point;
import org.netfocal.gmfhs.internal.layout.sketch.Placement;

/** Sets the disconnected parts of a view on shelves, the tallest first, to fill a wide screen. */
final class Packing {
  private static final double SCREEN_RATIO = 1.6;

  private record Box(List<Integer> nodes, double left, double top, double width, double height) {}

  private Packing() {}

  /** Moves each part as a whole. */
  static void pack(List<List<Integer>> parts, Point[] positions) {
    List<Box> boxes = new ArrayList<>();
    double area = 0;
    double shelfWidth = 0;
    for (List<Integer> part : parts) {
      Box box = box(part, positions);
      boxes.add(box);
      area += box.width() * box.height();
      shelfWidth = Math.max(shelfWidth, box.width());
    }
    shelfWidth = Math.max(shelfWidth, Math.sqrt(area * SCREEN_RATIO));
    // Rounded, so that parts of one shape keep the view's order.
    boxes.sort(Comparator.comparingLong(box -> -Math.round(box.height())));
    double shelfTop = 0;
    double shelfHeight = 0;
    double left = 0;
    double columnWidth = 0;
    double filled = 0;
    for (Box box : boxes) {
      // Small parts stack up in columns beside a tall one.
      if (filled + box.height() > shelfHeight + 1) {
        left += columnWidth;
        columnWidth = 0;
        filled = 0;
      }
      if (left > 0 && filled == 0 && left + box.width() / 2 > shelfWidth) {
        shelfTop += shelfHeight;
        shelfHeight = 0;
        left = 0;
      }
      for (int node : box.nodes()) {
        Point point = positions[node];
        positions[node] =
            new Point(point.x() - box.left() + left, point.y() - box.top() + shelfTop + filled);
      }
      filled += box.height();
      shelfHeight = Math.max(shelfHeight, filled);
      columnWidth = Math.max(columnWidth, box.width());
    }
  }

  private static Box box(List<Integer> nodes, Point[] positions) {
    var x = nodes.stream().mapToDouble(node -> positions[node].x()).summaryStatistics();
    var y = nodes.stream().mapToDouble(node -> positions[node].y()).summaryStatistics();
    double margin = Placement.PITCH * (nodes.size() == 1 ? 0.5 : 0.75);
    return new Box(
        nodes,
        x.getMin() - margin,
        y.getMin() - margin,
        x.getMax() - x.getMin() + 2 * margin,
        y.getMax() - y.getMin() + 2 * margin);
  }
}
