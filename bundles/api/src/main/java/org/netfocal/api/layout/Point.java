package org.netfocal.api.layout;

/** A place in a drawing: x grows to the right and y downward. Either may be negative. */
public record Point(double x, double y) {
  public Point {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new IllegalArgumentException("(" + x + ", " + y + ") is not a place");
    }
  }

  public double distanceTo(Point other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }
}
