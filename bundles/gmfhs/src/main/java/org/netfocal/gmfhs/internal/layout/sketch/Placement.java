package org.netfocal.gmfhs.internal.layout.sketch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.layout.Drawing;
import org.netfocal.api.layout.Point;

/** Where nodes stand so far, and whether there is room for one more at a given place. */
public final class Placement {
  /** The distance between neighbours in a new picture. It leaves room for labels. */
  public static final double PITCH = 5 * Drawing.SYMBOL_RADIUS;

  /** The least distance after a change. It is half the pitch, so a node fits between any two. */
  public static final double GAP = PITCH / 2;

  /** Differences below this are rounding. */
  public static final double TOLERANCE = 1e-3;

  private final @Nullable Point[] points;
  private final Map<Long, List<Point>> squares = new HashMap<>();

  public Placement(int nodes) {
    points = new Point[nodes];
  }

  public boolean has(int node) {
    return points[node] != null;
  }

  public Point at(int node) {
    return requireNonNull(points[node]);
  }

  public void put(int node, Point point) {
    lift(node);
    points[node] = point;
    squares.computeIfAbsent(square(point, 0, 0), key -> new ArrayList<>(2)).add(point);
  }

  /** Puts the node there if there is room. */
  public boolean offer(int node, Point point) {
    boolean clear = isClear(point);
    if (clear) {
      put(node, point);
    }
    return clear;
  }

  public void lift(int node) {
    Point point = points[node];
    if (point != null) {
      requireNonNull(squares.get(square(point, 0, 0))).remove(point);
      points[node] = null;
    }
  }

  public void clear() {
    Arrays.fill(points, null);
    squares.clear();
  }

  public boolean isClear(Point point) {
    for (int right = -1; right <= 1; right++) {
      for (int down = -1; down <= 1; down++) {
        for (Point other : squares.getOrDefault(square(point, right, down), List.of())) {
          if (other.distanceTo(point) < GAP - TOLERANCE) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Squares far apart may share a key, which costs time only. */
  private static long square(Point point, int right, int down) {
    long column = (long) Math.floor(point.x() / GAP) + right;
    long row = (long) Math.floor(point.y() / GAP) + down;
    return column * 1_000_003 + row;
  }
}
