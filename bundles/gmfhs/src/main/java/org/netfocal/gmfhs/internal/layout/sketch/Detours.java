package org.netfocal.gmfhs.internal.layout.sketch;

import java.util.List;
import org.netfocal.api.layout.Drawing;
import org.netfocal.api.layout.Point;

/** Bends the links that could not be seen otherwise: loops, and those that lie on another. */
final class Detours {
  private static final double STEP = Drawing.SYMBOL_RADIUS * 0.6;

  private Detours() {}

  /**
   * The link's bend points.
   *
   * @param earlier how many links between the same two nodes came before
   * @param route the bend points that the layout gave it
   */
  static List<Point> around(Graph.Edge edge, int earlier, List<Point> route, Placement placement) {
    Point one = placement.at(Math.min(edge.from(), edge.to()));
    Point other = placement.at(Math.max(edge.from(), edge.to()));
    if (edge.from() == edge.to()) {
      double reach = 2 * Drawing.SYMBOL_RADIUS + earlier * STEP;
      return List.of(
          new Point(one.x() + reach / 4, one.y() - reach),
          new Point(one.x() + reach, one.y() - reach / 4));
    }
    if (earlier == 0 || !route.isEmpty()) {
      return route;
    }
    int lane = earlier % 2 == 1 ? (earlier + 1) / 2 : -earlier / 2;
    double aside = lane * STEP / one.distanceTo(other);
    return List.of(
        new Point(
            (one.x() + other.x()) / 2 - (other.y() - one.y()) * aside,
            (one.y() + other.y()) / 2 + (other.x() - one.x()) * aside));
  }
}
