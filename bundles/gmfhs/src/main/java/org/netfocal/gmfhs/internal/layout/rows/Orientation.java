package org.netfocal.gmfhs.internal.layout.rows;

import org.netfocal.api.layout.Point;
import org.netfocal.gmfhs.internal.layout.sketch.Sketch;

/** LayoutOrientation: which way rows follow one another, and which way each row runs. */
enum Orientation {
  /** Rows from top to bottom, each from left to right. */
  DOWNWARD,
  /** Rows from left to right, each from bottom to top. */
  RIGHTWARD;

  static Orientation of(Sketch sketch) {
    int value = sketch.checked("LayoutOrientation", sketch.view().layoutOrientation(), 1);
    return value == 0 ? DOWNWARD : RIGHTWARD;
  }

  Point point(double along, double level) {
    // Subtracting avoids a negative zero.
    return this == DOWNWARD ? new Point(along, level) : new Point(level, 0 - along);
  }

  /** How far along its row the point is. */
  double along(Point point) {
    return this == DOWNWARD ? point.x() : 0 - point.y();
  }

  /** Where the point's row is. */
  double level(Point point) {
    return this == DOWNWARD ? point.y() : point.x();
  }
}
