package org.netfocal.gmfhs.internal.layout.round;

import java.util.Comparator;
import java.util.List;
import org.netfocal.api.layout.Point;
import org.netfocal.gmfhs.internal.layout.sketch.Placement;
import org.netfocal.gmfhs.internal.layout.sketch.Sketch;

/** LayoutType 7: one ellipse, clockwise from the top by LayoutSequence. */
public final class EllipseLayout {
  private static final double DEFAULT_RATIO = 4.0 / 3;
  private static final double FLATTEST = 100;
  private static final int STEPS = 2048;
  private static final Point CENTRE = new Point(0, 0);

  private EllipseLayout() {}

  public static void place(Sketch sketch) {
    double ratio = ratio(sketch);
    List<Integer> nodes = sketch.graph().nodesWhere(node -> true);
    nodes.sort(Comparator.comparingInt(sketch.graph()::sequence));
    if (!sketch.isSmallChange() || !keep(sketch, nodes, ratio)) {
      placeAfresh(sketch.placement(), nodes, ratio);
    }
  }

  private static double ratio(Sketch sketch) {
    int width = sketch.view().ellipseAspectRatioWidth();
    int height = sketch.view().ellipseAspectRatioHeight();
    double ratio = (double) width / height;
    if (width > 0 && ratio >= 1 / FLATTEST && ratio <= FLATTEST) {
      return ratio;
    }
    if (width != 0 || height != 0) {
      sketch.report(
          width <= 0 ? "EllipseAspectRatioWidth" : "EllipseAspectRatioHeight",
          "NFC652W The ellipse's width to height is "
              + width
              + ":"
              + height
              + ", not from 1:100 to 100:1; 4:3 is used");
    }
    return DEFAULT_RATIO;
  }

  private static boolean keep(Sketch sketch, List<Integer> nodes, double ratio) {
    Placement placement = sketch.placement();
    sketch.restorePrevious();
    List<Integer> kept = nodes.stream().filter(placement::has).toList();
    Point sample = placement.at(kept.get(0));
    double halfHeight = Math.hypot(sample.x() / ratio, sample.y());
    Curve curve = new Curve(CENTRE, halfHeight * ratio, halfHeight);
    return halfHeight >= Placement.GAP
        && kept.stream().allMatch(node -> curve.passes(placement.at(node)))
        && new Seating(placement, curve, Curve.TOP, true).seat(nodes, sketch.graph()::sequence);
  }

  /** Spaces the nodes by length along the curve: equal angles would crowd its ends. */
  private static void placeAfresh(Placement placement, List<Integer> nodes, double ratio) {
    Curve unit = new Curve(CENTRE, ratio, 1);
    double[] length = new double[STEPS + 1];
    for (int step = 1; step <= STEPS; step++) {
      length[step] = length[step - 1] + unit.at(angle(step - 1)).distanceTo(unit.at(angle(step)));
    }
    double[] angles = new double[nodes.size()];
    int step = 0;
    for (int index = 0; index < angles.length; index++) {
      double along = length[STEPS] * index / angles.length;
      while (length[step + 1] < along) {
        step++;
      }
      angles[index] = angle(step + (along - length[step]) / (length[step + 1] - length[step]));
    }
    // A little over the pitch, because a chord is shorter than its arc.
    double halfHeight =
        Math.max(Placement.PITCH, 1.1 * Placement.PITCH * nodes.size() / length[STEPS]);
    while (!fits(placement, nodes, angles, new Curve(CENTRE, halfHeight * ratio, halfHeight))) {
      halfHeight *= 1.25;
    }
  }

  /** The two sides of a flat ellipse can be too close even where neighbours are not. */
  private static boolean fits(Placement placement, List<Integer> nodes, double[] angles, Curve on) {
    placement.clear();
    for (int index = 0; index < angles.length; index++) {
      if (!placement.offer(nodes.get(index), on.at(angles[index]))) {
        return false;
      }
    }
    return true;
  }

  private static double angle(double step) {
    return Curve.TOP + Curve.TURN * step / STEPS;
  }
}
