package org.netfocal.gmfhs.internal.layout.round;

import java.util.Optional;
import org.netfocal.api.layout.Point;
import org.netfocal.gmfhs.internal.layout.sketch.Placement;

/** An upright ellipse or a circle. Angles run clockwise on the screen from three o'clock. */
record Curve(Point centre, double halfWidth, double halfHeight) {
  static final double TURN = 2 * Math.PI;
  static final double TOP = -Math.PI / 2;

  static Curve circle(Point centre, double radius) {
    return new Curve(centre, radius, radius);
  }

  /** The circle through three points, unless they lie in a line. */
  static Optional<Curve> through(Point a, Point b, Point c) {
    double bx = b.x() - a.x();
    double by = b.y() - a.y();
    double cx = c.x() - a.x();
    double cy = c.y() - a.y();
    double area = 2 * (bx * cy - by * cx);
    if (Math.abs(area) < 1) {
      return Optional.empty();
    }
    double toB = bx * bx + by * by;
    double toC = cx * cx + cy * cy;
    Point centre =
        new Point(a.x() + (cy * toB - by * toC) / area, a.y() + (bx * toC - cx * toB) / area);
    return Optional.of(circle(centre, centre.distanceTo(a)));
  }

  static double direction(Point from, Point to) {
    return Math.atan2(to.y() - from.y(), to.x() - from.x());
  }

  /** How far clockwise the angle is from the start: at least 0 and less than a turn. */
  static double past(double start, double angle) {
    double turns = (angle - start) / TURN + 1e-9;
    return Math.max(0, turns - Math.floor(turns) - 1e-9) * TURN;
  }

  Point at(double angle) {
    return new Point(
        centre.x() + halfWidth * Math.cos(angle), centre.y() + halfHeight * Math.sin(angle));
  }

  double angleOf(Point point) {
    return Math.atan2((point.y() - centre.y()) / halfHeight, (point.x() - centre.x()) / halfWidth);
  }

  boolean passes(Point point) {
    return at(angleOf(point)).distanceTo(point) < Placement.TOLERANCE;
  }
}
