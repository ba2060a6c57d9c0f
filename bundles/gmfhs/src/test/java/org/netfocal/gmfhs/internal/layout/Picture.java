package org.netfocal.gmfhs.internal.layout;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.netfocal.api.layout.Drawing;
import org.netfocal.api.layout.LayoutLink;
import org.netfocal.api.layout.LayoutProblem;
import org.netfocal.api.layout.Point;

/** Measures a drawing, with geometry of its own. */
record Picture(Drawing drawing) {
  static final double CLOSE = 0.01;

  Point at(String id) {
    return requireNonNull(drawing.positions().get(id));
  }

  List<Point> bends(LayoutLink link) {
    return drawing.bends().getOrDefault(link.id(), List.of());
  }

  List<String> problems() {
    return drawing.problems().stream().map(LayoutProblem::message).toList();
  }

  /** The least distance between two nodes. */
  double closest() {
    List<Point> points = new ArrayList<>(drawing.positions().values());
    boolean wide = extent(Point::x) > extent(Point::y);
    ToDoubleFunction<Point> axis = wide ? Point::x : Point::y;
    points.sort(Comparator.comparingDouble(axis));
    double closest = Double.POSITIVE_INFINITY;
    for (int one = 0; one < points.size(); one++) {
      double limit = axis.applyAsDouble(points.get(one)) + closest;
      for (int other = one + 1;
          other < points.size() && axis.applyAsDouble(points.get(other)) < limit;
          other++) {
        closest = Math.min(closest, points.get(one).distanceTo(points.get(other)));
      }
    }
    return closest;
  }

  double extent(ToDoubleFunction<Point> axis) {
    var range = drawing.positions().values().stream().mapToDouble(axis).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  long movedSince(Picture before) {
    return before.drawing.positions().keySet().stream()
        .filter(id -> drawing.positions().containsKey(id))
        .filter(id -> at(id).distanceTo(before.at(id)) > CLOSE)
        .count();
  }

  /** The centre of the circle through the first three. */
  Point centre(List<String> ids) {
    Point a = at(ids.get(0));
    Point b = at(ids.get(1));
    Point c = at(ids.get(2));
    double sideA = Math.pow(b.distanceTo(c), 2);
    double sideB = Math.pow(a.distanceTo(c), 2);
    double sideC = Math.pow(a.distanceTo(b), 2);
    double u = sideA * (sideB + sideC - sideA);
    double v = sideB * (sideC + sideA - sideB);
    double w = sideC * (sideA + sideB - sideC);
    return new Point(
        (u * a.x() + v * b.x() + w * c.x()) / (u + v + w),
        (u * a.y() + v * b.y() + w * c.y()) / (u + v + w));
  }

  boolean isCircle(List<String> ids) {
    return ids.size() < 3 || isCircleAbout(centre(ids), ids);
  }

  boolean isCircleAbout(Point centre, List<String> ids) {
    double radius = centre.distanceTo(at(ids.get(0)));
    return ids.stream().allMatch(id -> Math.abs(centre.distanceTo(at(id)) - radius) < CLOSE);
  }

  /** The nodes as a clock's hand meets them, starting at twelve. */
  List<String> clockwise(Point centre, Collection<String> ids) {
    return ids.stream().sorted(Comparator.comparingDouble(id -> hour(centre, at(id)))).toList();
  }

  private static double hour(Point centre, Point point) {
    double hour = Math.atan2(point.x() - centre.x(), centre.y() - point.y()) * 6 / Math.PI;
    return hour < -1e-6 ? hour + 12 : hour;
  }

  /** How many pairs of links cross, taken as straight. */
  int crossings(List<LayoutLink> links) {
    int crossings = 0;
    for (int one = 0; one < links.size(); one++) {
      for (LayoutLink other : links.subList(0, one)) {
        LayoutLink link = links.get(one);
        if (Stream.of(link.from(), link.to(), other.from(), other.to()).distinct().count() == 4
            && line(link).intersectsLine(line(other))) {
          crossings++;
        }
      }
    }
    return crossings;
  }

  private Line2D line(LayoutLink link) {
    Point from = at(link.from());
    return new Line2D.Double(from.x(), from.y(), at(link.to()).x(), at(link.to()).y());
  }
}
