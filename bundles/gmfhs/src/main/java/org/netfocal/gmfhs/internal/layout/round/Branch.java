package org.netfocal.gmfhs.internal.layout.round;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.DoublePredicate;
import org.netfocal.api.layout.Point;
import org.netfocal.gmfhs.internal.layout.sketch.Graph;
import org.netfocal.gmfhs.internal.layout.sketch.Placement;

/**
 * A centre with smaller branches round it: a node and its children, or a circle and its members.
 * Each smaller branch has a wedge to itself, so no two nodes can overlap. A branch is measured in
 * its own frame, in which its parent lies along the negative x axis.
 */
final class Branch {
  private static final double MARGIN = Placement.PITCH / 2;
  private static final double LEAF_SPREAD = Math.toRadians(150);
  private static final double BRANCH_SPREAD = Math.toRadians(115);
  private static final int REFINEMENTS = 6;

  /**
   * A child with this share of the nodes goes straight ahead. Were it turned, a long chain would
   * curl up, and its size would multiply with every turn.
   */
  private static final double DOMINANT = 0.75;

  private final int node;
  private final List<Branch> children;
  private final int weight;
  private List<Point> corners = List.of(new Point(0, 0));
  private double behind;

  // In the parent's frame: where the centre is, and the wedge on either side of it.
  private double distance;
  private double angle;
  private double wedgeBefore;
  private double wedgeAfter;

  // On the screen.
  private Point centre = new Point(0, 0);
  private double heading;

  private Branch(int node, List<Branch> children) {
    this.node = node;
    this.children = children;
    int below = 0;
    for (Branch child : children) {
      below += child.weight;
    }
    weight = below + (node == Graph.NONE ? 0 : 1);
  }

  /** A node whose children fan out away from its parent. */
  static Branch fan(int node, List<Branch> children) {
    Branch branch = new Branch(node, children);
    if (!children.isEmpty()) {
      double spread = branch.weight == children.size() + 1 ? LEAF_SPREAD : BRANCH_SPREAD;
      least(1.2 * Placement.PITCH, radius -> branch.fitsFan(radius, spread));
      branch.measure();
    }
    return branch;
  }

  /** A node with no parent, and its children on a whole circle from the top. */
  static Branch hub(int node, List<Branch> children) {
    Branch branch = new Branch(node, children);
    if (!children.isEmpty()) {
      branch.encircle(1.2 * Placement.PITCH);
      // Screens are wide, so a chain lies on its side.
      branch.turn(0, children.size() > 2 ? Curve.TOP : Math.PI);
    }
    return branch;
  }

  /** The main circle, with its first member at the top. */
  static Branch mainCircle(List<Branch> members) {
    Branch branch = new Branch(Graph.NONE, members);
    branch.encircle(0.9 * Placement.PITCH);
    branch.turn(0, Curve.TOP);
    return branch;
  }

  /** A circle that turns the member at {@code entry} towards its parent. */
  static Branch circle(List<Branch> members, int entry) {
    Branch branch = new Branch(Graph.NONE, members);
    branch.encircle(0.9 * Placement.PITCH);
    int dominant = branch.dominant();
    Branch door = members.get(entry);
    if (dominant >= 0) {
      branch.turn(dominant, 0);
    } else {
      // The link from the parent must pass beside the entry's own children.
      branch.turn(entry, Math.PI + (door.weight > 1 ? door.wedgeBefore : 0));
    }
    branch.measure();
    return branch;
  }

  /** Writes the position of each node, with this branch's centre at the origin. */
  void draw(Point[] positions) {
    Deque<Branch> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Branch branch = pending.pop();
      if (branch.node != Graph.NONE) {
        positions[branch.node] = branch.centre;
      }
      for (Branch child : branch.children) {
        child.heading = branch.heading + child.angle;
        child.centre = Curve.circle(branch.centre, child.distance).at(child.heading);
        pending.push(child);
      }
    }
  }

  private boolean fitsFan(double radius, double spread) {
    double total = lineUp(radius);
    int dominant = dominant();
    double middle = dominant >= 0 ? children.get(dominant).angle : total / 2;
    children.forEach(child -> child.angle -= middle);
    return Math.max(middle, total - middle) <= spread;
  }

  private void encircle(double smallest) {
    double radius = smallest;
    for (Branch child : children) {
      radius = Math.max(radius, child.behind + clearance());
    }
    double spare = Curve.TURN - lineUp(least(radius, tried -> lineUp(tried) <= Curve.TURN));
    for (int index = 0; index < children.size(); index++) {
      children.get(index).angle += spare * index / children.size();
    }
  }

  /** Sets the wedges side by side from angle 0, and returns the angle that they fill. */
  private double lineUp(double radius) {
    double filled = 0;
    for (Branch child : children) {
      child.standAt(Math.max(radius, child.behind + clearance()));
      child.angle = filled + child.wedgeBefore;
      filled = child.angle + child.wedgeAfter;
    }
    return filled;
  }

  private double clearance() {
    return node == Graph.NONE ? MARGIN : Placement.PITCH;
  }

  private void standAt(double away) {
    distance = away;
    wedgeBefore = 0;
    wedgeAfter = 0;
    for (Point corner : corners) {
      double x = corner.x() + away;
      double direction = Math.atan2(corner.y(), x);
      double margin = Math.asin(Math.min(1, MARGIN / Math.sqrt(x * x + corner.y() * corner.y())));
      wedgeBefore = Math.max(wedgeBefore, margin - direction);
      wedgeAfter = Math.max(wedgeAfter, margin + direction);
    }
  }

  private int dominant() {
    for (int index = 0; index < children.size(); index++) {
      if (children.get(index).weight > DOMINANT * weight) {
        return index;
      }
    }
    return -1;
  }

  private void turn(int child, double to) {
    double by = to - children.get(child).angle;
    children.forEach(each -> each.angle += by);
  }

  private void measure() {
    Outline outline = new Outline();
    for (Branch child : children) {
      double cos = Math.cos(child.angle);
      double sin = Math.sin(child.angle);
      for (Point corner : child.corners) {
        double x = corner.x() + child.distance;
        outline.include(x * cos - corner.y() * sin, x * sin + corner.y() * cos);
      }
    }
    corners = outline.corners();
    corners.forEach(corner -> behind = Math.max(behind, -corner.x()));
  }

  /** Nearly the least radius that fits. It is also the last that was tried. */
  private static double least(double smallest, DoublePredicate fits) {
    if (fits.test(smallest)) {
      return smallest;
    }
    double low = smallest;
    while (!fits.test(2 * low)) {
      low *= 2;
    }
    double high = 2 * low;
    for (int step = 0; step < REFINEMENTS; step++) {
      double middle = (low + high) / 2;
      if (fits.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return fits.test(high) ? high : 2 * high;
  }
}
