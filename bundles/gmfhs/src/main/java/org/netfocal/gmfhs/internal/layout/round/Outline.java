package org.netfocal.gmfhs.internal.layout.round;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.netfocal.api.layout.Point;
import org.netfocal.gmfhs.internal.layout.sketch.Placement;

/**
 * A convex polygon round the nodes of a branch. Its sides have fixed directions, so it stays small
 * however many nodes it holds.
 */
final class Outline {
  private static final int SIDES = 16;
  private static final List<Point> NORMALS =
      IntStream.range(0, SIDES)
          .mapToObj(side -> Curve.circle(new Point(0, 0), 1).at(Curve.TURN * side / SIDES))
          .toList();

  private final double[] reach = new double[SIDES];

  /** Grows to hold the point. It always holds the origin. */
  void include(double x, double y) {
    for (int side = 0; side < SIDES; side++) {
      Point normal = NORMALS.get(side);
      reach[side] = Math.max(reach[side], x * normal.x() + y * normal.y());
    }
  }

  List<Point> corners() {
    List<Point> corners = new ArrayList<>();
    for (int side = 0; side < SIDES; side++) {
      int next = (side + 1) % SIDES;
      Point a = NORMALS.get(side);
      Point b = NORMALS.get(next);
      double cross = a.x() * b.y() - a.y() * b.x();
      Point corner =
          new Point(
              (reach[side] * b.y() - reach[next] * a.y()) / cross,
              (reach[next] * a.x() - reach[side] * b.x()) / cross);
      if (side == 0 || corner.distanceTo(corners.get(corners.size() - 1)) > Placement.TOLERANCE) {
        corners.add(corner);
      }
    }
    return corners;
  }
}
