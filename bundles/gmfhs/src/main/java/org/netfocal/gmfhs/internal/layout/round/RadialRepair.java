package org.netfocal.gmfhs.internal.layout.round;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netfocal.api.layout.Point;
import org.netfocal.gmfhs.internal.layout.sketch.Graph;
import org.netfocal.gmfhs.internal.layout.sketch.Placement;
import org.netfocal.gmfhs.internal.layout.sketch.Sketch;

/** Brings the last picture of a radial view up to date, moving only what breaks a rule. */
final class RadialRepair {
  /** How many half pitches farther out a node may go for want of room. */
  private static final int FARTHEST = 10;

  private static final List<Integer> TURNS = List.of(0, 30, -30, 60, -60, 90, -90, 135, -135);

  private final Graph graph;
  private final SiteTree tree;
  private final Placement placement;

  private RadialRepair(Sketch sketch, SiteTree tree) {
    this.tree = tree;
    graph = sketch.graph();
    placement = sketch.placement();
  }

  /** Returns false if there is no room, and the view must be laid out afresh. */
  static boolean repair(Sketch sketch, SiteTree tree) {
    sketch.restorePrevious();
    RadialRepair repair = new RadialRepair(sketch, tree);
    return tree.parts().stream().flatMap(List::stream).allMatch(repair::settle);
  }

  private boolean settle(Site site) {
    if (site.rule == Site.Rule.RING || (site.rule == Site.Rule.CIRCLE && site.members.size() > 2)) {
      if (!settleCircle(site)) {
        return false;
      }
    }
    for (int member : site.members) {
      if (!placement.has(member) && !placeNearNeighbours(member)) {
        return false;
      }
    }
    return site.members.stream().allMatch(member -> settleChildren(site, member));
  }

  private boolean settleCircle(Site site) {
    Optional<Curve> found = circleOfMost(site.members).or(() -> circleFromTop(site));
    if (found.isEmpty()) {
      return site.rule == Site.Rule.CIRCLE && moveToNewCircle(site);
    }
    Curve circle = found.get();
    liftOff(circle, site.members);
    if (site.rule == Site.Rule.CIRCLE) {
      return new Seating(placement, circle, Curve.TOP, false).seat(site.members, node -> 0);
    }
    int first = site.members.get(0);
    if (placement.has(first)
        && placement.at(first).distanceTo(circle.at(Curve.TOP)) > Placement.TOLERANCE) {
      return false;
    }
    Map<Integer, Integer> order = new HashMap<>();
    site.members.forEach(member -> order.put(member, order.size()));
    return new Seating(placement, circle, Curve.TOP, true)
        .seat(site.members, node -> order.getOrDefault(node, 0));
  }

  /** Tries a few triples, since a node that has just joined the circle is not on it yet. */
  private Optional<Curve> circleOfMost(List<Integer> members) {
    List<Point> points = members.stream().filter(placement::has).map(placement::at).toList();
    int third = points.size() / 3;
    double largest = 8 * Placement.PITCH * graph.size();
    return IntStream.range(0, third == 0 ? 0 : Math.min(points.size(), 6))
        .mapToObj(
            first ->
                Curve.through(
                    points.get(first),
                    points.get((first + third) % points.size()),
                    points.get((first + 2 * third) % points.size())))
        .flatMap(Optional::stream)
        .filter(circle -> circle.halfWidth() < largest)
        .max(
            Comparator.<Curve>comparingLong(c -> points.stream().filter(c::passes).count())
                .thenComparingDouble(circle -> -circle.halfWidth()));
  }

  /** Two stations are enough to fix a ring, since the first is at its top. */
  private Optional<Curve> circleFromTop(Site site) {
    if (site.rule != Site.Rule.RING || !site.members.stream().limit(2).allMatch(placement::has)) {
      return Optional.empty();
    }
    Point top = placement.at(site.members.get(0));
    Point next = placement.at(site.members.get(1));
    double drop = next.y() - top.y();
    if (drop < Placement.GAP) {
      return Optional.empty();
    }
    double radius = Math.pow(top.distanceTo(next), 2) / (2 * drop);
    return Optional.of(Curve.circle(new Point(top.x(), top.y() + radius), radius));
  }

  private boolean moveToNewCircle(Site site) {
    Point near = nearNeighbours(site.entry);
    site.members.forEach(placement::lift);
    double radius = Placement.PITCH * Math.max(0.9, site.members.size() / 5.0);
    for (Point centre : spiral(near, radius + Placement.PITCH)) {
      Seating seating = new Seating(placement, Curve.circle(centre, radius), Curve.TOP, true);
      if (placement.isClear(centre) && seating.seat(site.members, node -> 0)) {
        return true;
      }
    }
    return false;
  }

  private boolean settleChildren(Site site, int parent) {
    boolean hub = site.rule == Site.Rule.HUB;
    // A child that is on a circle of its own gets its place from that.
    List<Integer> children =
        tree.children(parent).stream()
            .filter(child -> child.members.size() == 1 || child.rule == Site.Rule.NONE)
            .map(child -> child.entry)
            .toList();
    if (children.isEmpty()) {
      return true;
    }
    Point centre = placement.at(parent);
    double[] radii =
        children.stream()
            .filter(placement::has)
            .mapToDouble(child -> placement.at(child).distanceTo(centre))
            .sorted()
            .toArray();
    double radius = radii.length == 0 ? 1.2 * Placement.PITCH : radii[(radii.length - 1) / 2];
    if (hub) {
      liftOff(Curve.circle(centre, radius), children);
    }
    double start = startOfOrder(site, parent, children);
    // Fewer than three children are in clockwise order however they are turned.
    boolean free = children.size() < 3 || children.stream().map(tree::key).distinct().count() == 1;
    for (int out = 0; out <= (hub ? 0 : FARTHEST); out++) {
      Curve circle = Curve.circle(centre, radius + out * Placement.GAP);
      for (int degrees : free ? TURNS : List.of(0)) {
        Seating seating = new Seating(placement, circle, start + Math.toRadians(degrees), false);
        if (seating.seat(children, tree::key)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Where the children's keys fall back the most; failing that, the way back to the main site. */
  private double startOfOrder(Site site, int parent, List<Integer> children) {
    Point centre = placement.at(parent);
    List<Integer> round = new ArrayList<>(children.stream().filter(placement::has).toList());
    round.sort(Comparator.comparingDouble(child -> Curve.direction(centre, placement.at(child))));
    int back = site.members.size() > 1 ? opposite(site, parent) : site.parent;
    double start = back == Graph.NONE ? Math.PI : Curve.direction(centre, placement.at(back));
    long steepest = 0;
    for (int index = 0; index < round.size(); index++) {
      int last = round.get(index);
      int first = round.get((index + 1) % round.size());
      long fall = (long) tree.key(last) - tree.key(first);
      if (fall > steepest) {
        steepest = fall;
        double from = Curve.direction(centre, placement.at(last));
        start = from + Curve.past(from, Curve.direction(centre, placement.at(first))) / 2;
      }
    }
    return start;
  }

  private static int opposite(Site site, int member) {
    int size = site.members.size();
    return site.members.get((site.members.indexOf(member) + size / 2) % size);
  }

  private void liftOff(Curve circle, List<Integer> nodes) {
    for (int node : nodes) {
      if (placement.has(node) && !circle.passes(placement.at(node))) {
        placement.lift(node);
      }
    }
  }

  private boolean placeNearNeighbours(int node) {
    return spiral(nearNeighbours(node), Placement.PITCH).stream()
        .anyMatch(point -> placement.offer(node, point));
  }

  /** Amid the node and its neighbours or, if none has a place, below the picture. */
  private Point nearNeighbours(int node) {
    List<Point> points =
        Stream.concat(Stream.of(node), graph.neighbours(node).stream())
            .filter(placement::has)
            .map(placement::at)
            .toList();
    if (!points.isEmpty()) {
      return new Point(
          points.stream().mapToDouble(Point::x).sum() / points.size(),
          points.stream().mapToDouble(Point::y).sum() / points.size());
    }
    Point lowest =
        graph.nodesWhere(placement::has).stream()
            .map(placement::at)
            .max(Comparator.comparingDouble(Point::y))
            .orElse(new Point(0, 0));
    return new Point(lowest.x(), lowest.y() + Placement.PITCH);
  }

  /** Places to try, nearest first. */
  private static List<Point> spiral(Point centre, double firstRadius) {
    List<Point> points = new ArrayList<>(List.of(centre));
    for (int out = 0; out <= FARTHEST; out++) {
      Curve circle = Curve.circle(centre, firstRadius + out * Placement.GAP);
      for (int hour = 0; hour < 12; hour++) {
        points.add(circle.at(Curve.TURN * hour / 12));
      }
    }
    return points;
  }
}
