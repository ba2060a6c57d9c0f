package org.netfocal.gmfhs.internal.layout.round;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netfocal.api.layout.Point;
import org.netfocal.gmfhs.internal.layout.sketch.Graph;

/** Reorders what a radial layout leaves free, for BinPackingFlag and LinkCrossOptionValue. */
final class Untangling {
  /** Counting crossings takes the square of this, so a larger view is judged by a sample. */
  private static final int SAMPLE = 1500;

  private static final double GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

  /** The sum of the places towards which the links across the tree pull a branch. */
  private static final class Pull {
    double x;
    double y;
    int links;

    void add(double moreX, double moreY, int moreLinks) {
      x += moreX;
      y += moreY;
      links += moreLinks;
    }

    Point target(Point otherwise) {
      return links == 0 ? otherwise : new Point(x / links, y / links);
    }
  }

  private Untangling() {}

  /** Deals each node's children round it, heaviest first, each far from those before. */
  static void spreadWeight(Graph graph, SiteTree tree) {
    for (int node = 0; node < graph.size(); node++) {
      List<Site> byWeight = new ArrayList<>(tree.children(node));
      byWeight.sort(Comparator.comparingInt(site -> -site.weight));
      Map<Site, Double> share = new HashMap<>();
      byWeight.forEach(site -> share.put(site, (share.size() * GOLDEN_SECTION) % 1));
      tree.sortChildren(node, Comparator.comparingDouble(site -> share.getOrDefault(site, 0.0)));
    }
  }

  /** Turns each branch, and each member of a circle, towards the nodes that it is linked to. */
  static void followLinks(Graph graph, SiteTree tree, Point[] at) {
    Pull[] pulls = new Pull[graph.size()];
    Arrays.setAll(pulls, node -> new Pull());
    for (Graph.Edge edge : graph.distinctEdges()) {
      if (!hangs(tree, edge.from(), edge.to()) && !hangs(tree, edge.to(), edge.from())) {
        // Both ends make for the middle. Were each to go to the other, they would only swap.
        double x = (at[edge.from()].x() + at[edge.to()].x()) / 2;
        double y = (at[edge.from()].y() + at[edge.to()].y()) / 2;
        pulls[edge.from()].add(x, y, 1);
        pulls[edge.to()].add(x, y, 1);
      }
    }
    Map<Site, Point> targets = new HashMap<>();
    for (List<Site> part : tree.parts()) {
      for (int index = part.size() - 1; index >= 0; index--) {
        Site site = part.get(index);
        Point middle = middle(site, at);
        Pull all = new Pull();
        for (int member : site.members) {
          all.add(pulls[member].x, pulls[member].y, pulls[member].links);
          double start = Curve.direction(at[member], back(site, middle, at));
          tree.sortChildren(
              member,
              Comparator.comparingDouble(
                  child -> bearing(start, at[member], requireNonNull(targets.get(child)))));
        }
        site.members.sort(
            Comparator.comparingDouble(
                member -> bearing(Curve.TOP, middle, pulls[member].target(at[member]))));
        targets.put(site, all.target(middle));
        if (!site.isRoot()) {
          pulls[site.parent].add(all.x, all.y, all.links);
        }
      }
    }
  }

  static int crossings(Graph graph, Point[] at) {
    List<Graph.Edge> all = graph.distinctEdges();
    int stride = Math.max(1, (all.size() + SAMPLE - 1) / SAMPLE);
    int count = (all.size() + stride - 1) / stride;
    Point[] from = new Point[count];
    Point[] to = new Point[count];
    int crossings = 0;
    for (int one = 0; one < count; one++) {
      from[one] = at[all.get(one * stride).from()];
      to[one] = at[all.get(one * stride).to()];
      crossings += crossingsWithEarlier(one, from, to);
    }
    return crossings;
  }

  private static int crossingsWithEarlier(int one, Point[] from, Point[] to) {
    int crossings = 0;
    for (int other = 0; other < one; other++) {
      if (parts(from[one], to[one], from[other], to[other])
          && parts(from[other], to[other], from[one], to[one])) {
        crossings++;
      }
    }
    return crossings;
  }

  /** Whether c and d lie on opposite sides of the line through a and b. */
  private static boolean parts(Point a, Point b, Point c, Point d) {
    double x = b.x() - a.x();
    double y = b.y() - a.y();
    return (x * (c.y() - a.y()) - y * (c.x() - a.x())) * (x * (d.y() - a.y()) - y * (d.x() - a.x()))
        < 0;
  }

  private static boolean hangs(SiteTree tree, int node, int from) {
    return tree.siteOf(node).entry == node && tree.siteOf(node).parent == from;
  }

  /** The place that a member's children turn their backs on. */
  private static Point back(Site site, Point middle, Point[] at) {
    return site.members.size() > 1 || site.isRoot() ? middle : at[site.parent];
  }

  private static double bearing(double start, Point from, Point to) {
    return Curve.past(start, Curve.direction(from, to));
  }

  private static Point middle(Site site, Point[] at) {
    Pull sum = new Pull();
    site.members.forEach(member -> sum.add(at[member].x(), at[member].y(), 1));
    return sum.target(at[site.entry]);
  }
}
