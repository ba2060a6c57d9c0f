package org.netfocal.gmfhs.internal.layout.round;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.layout.ObjectParameters;
import org.netfocal.api.layout.Point;
import org.netfocal.gmfhs.internal.layout.sketch.Forest;
import org.netfocal.gmfhs.internal.layout.sketch.Graph;
import org.netfocal.gmfhs.internal.layout.sketch.Sketch;

/** LayoutTypes 1 to 5. They differ in which nodes share a circle, and are drawn alike. */
public final class RadialLayouts {
  private static final int MOST_EFFORT = 6;

  private RadialLayouts() {}

  public static void byLinkType(Sketch sketch) {
    Graph graph = sketch.graph();
    drawTuned(sketch, clustered(graph, Circles.byLinkType(graph)));
  }

  public static void byCluster(Sketch sketch) {
    Graph graph = sketch.graph();
    Map<Integer, List<Integer>> clusters = new LinkedHashMap<>();
    for (int node : graph.nodesWhere(each -> graph.parameters(each).clusterId() != 0)) {
      int cluster = graph.parameters(node).clusterId();
      clusters.computeIfAbsent(cluster, key -> new ArrayList<>()).add(node);
    }
    SiteTree tree = clustered(graph, List.copyOf(clusters.values()));
    sketch.reportMissing(
        "ClusterIDValue",
        graph.nodesWhere(node -> tree.siteOf(node).rule != Site.Rule.CIRCLE),
        "they are drawn outside the clusters");
    drawTuned(sketch, tree);
  }

  public static void lan(Sketch sketch) {
    drawTuned(sketch, sequenced(sketch.graph(), List.of(), node -> true));
  }

  public static void tokenRing(Sketch sketch) {
    Graph graph = sketch.graph();
    int first = required(sketch, "FirstNode", sketch.view().firstNode());
    int second = required(sketch, "SecondNode", sketch.view().secondNode());
    List<Site> main = new ArrayList<>();
    if (first != Graph.NONE && first == second) {
      sketch.report("SecondNode", "NFC650W SecondNode is also FirstNode; the LAN layout is used");
    } else if (first != Graph.NONE && second != Graph.NONE) {
      main.add(new Site(ring(graph, first, second), Site.Rule.RING));
    }
    draw(sketch, sequenced(graph, main, node -> true), 0);
  }

  public static void bus(Sketch sketch) {
    Graph graph = sketch.graph();
    int bus = required(sketch, "BusNode", sketch.view().busNode());
    if (bus == Graph.NONE) {
      draw(sketch, sequenced(graph, List.of(), node -> true), 0);
      return;
    }
    Set<Integer> attached = new HashSet<>(graph.neighbours(bus));
    List<Site> main = List.of(new Site(List.of(bus), Site.Rule.HUB));
    draw(sketch, sequenced(graph, main, node -> !attached.contains(node)), 0);
  }

  private static int required(Sketch sketch, String field, @Nullable String id) {
    int node = sketch.graph().number(id);
    if (node == Graph.NONE) {
      String cause = id == null ? " is not set" : " is not a node of the view";
      sketch.report(field, "NFC650W " + field + cause + "; the LAN layout is used");
    }
    return node;
  }

  /** The stations: those on a cycle with the two given, and those with no links at all. */
  private static List<Integer> ring(Graph graph, int first, int second) {
    Set<Integer> stations = new TreeSet<>(List.of(first, second));
    for (List<Integer> cycle : Circles.cycles(graph, node -> true)) {
      if (cycle.contains(first) || cycle.contains(second)) {
        stations.addAll(cycle);
      }
    }
    List<Integer> lead = new ArrayList<>(List.of(first, second));
    if (stations.size() == 2 && graph.neighbours(first).contains(second)) {
      // A broken ring is a chain, and its stations should stay on the circle.
      lead.addAll(chainFrom(graph, second, first));
      List<Integer> backward = chainFrom(graph, first, second);
      Collections.reverse(backward);
      lead.addAll(backward);
      stations.addAll(lead);
    }
    stations.addAll(graph.nodesWhere(node -> graph.neighbours(node).isEmpty()));
    return Circles.walk(graph, List.copyOf(stations), lead);
  }

  /** The path on from {@code start}, for as long as one way leads to most of what is left. */
  private static List<Integer> chainFrom(Graph graph, int start, int avoided) {
    Forest forest = new Forest(graph);
    List<Integer> reached = forest.grow(List.of(start), node -> node != avoided);
    int[] beyond = new int[graph.size()];
    for (int index = reached.size() - 1; index > 0; index--) {
      int node = reached.get(index);
      beyond[forest.parent(node)] += beyond[node] + 1;
    }
    List<Integer> chain = new ArrayList<>();
    int end = start;
    for (int node : reached) {
      if (forest.parent(node) == end && 2 * (beyond[node] + 1) > beyond[end]) {
        chain.add(node);
        end = node;
      }
    }
    return chain;
  }

  private static SiteTree sequenced(Graph graph, List<Site> main, IntPredicate free) {
    return new SiteTree(graph, main, true, node -> graph.sequence(node) == 0 && free.test(node));
  }

  /** Makes a circle of each cluster, with the leaves that ask to join it. */
  private static SiteTree clustered(Graph graph, List<List<Integer>> clusters) {
    int[] clusterOf = new int[graph.size()];
    Arrays.fill(clusterOf, Graph.NONE);
    for (int cluster = 0; cluster < clusters.size(); cluster++) {
      for (int member : clusters.get(cluster)) {
        clusterOf[member] = cluster;
      }
    }
    for (int node = 0; node < graph.size(); node++) {
      boolean single = clusterOf[node] == Graph.NONE || clusters.get(clusterOf[node]).size() == 1;
      if (single
          && graph.parameters(node).has(ObjectParameters.MERGE_LEAF)
          && graph.neighbours(node).size() == 1
          && clusterOf[graph.neighbours(node).get(0)] != Graph.NONE) {
        clusterOf[node] = clusterOf[graph.neighbours(node).get(0)];
      }
    }
    Map<Integer, List<Integer>> merged = new TreeMap<>();
    for (int node : graph.nodesWhere(each -> clusterOf[each] != Graph.NONE)) {
      merged.computeIfAbsent(clusterOf[node], key -> new ArrayList<>()).add(node);
    }
    List<Site> sites =
        merged.values().stream()
            .map(members -> new Site(Circles.walk(graph, members, List.of()), Site.Rule.CIRCLE))
            .toList();
    return new SiteTree(graph, sites, false, node -> true);
  }

  private static void drawTuned(Sketch sketch, SiteTree tree) {
    if (sketch.checked("BinPackingFlag", sketch.view().binPackingFlag(), 1) == 1) {
      Untangling.spreadWeight(sketch.graph(), tree);
    }
    int option = sketch.view().linkCrossOptionValue();
    draw(sketch, tree, 1 + sketch.checked("LinkCrossOptionValue", option, MOST_EFFORT));
  }

  private static void draw(Sketch sketch, SiteTree tree, int passes) {
    if (sketch.isSmallChange() && RadialRepair.repair(sketch, tree)) {
      return;
    }
    Graph graph = sketch.graph();
    Point[] best = positions(graph, tree);
    Point[] latest = best;
    int fewest = passes == 0 ? 0 : Untangling.crossings(graph, best);
    for (int pass = 0; pass < passes && fewest > 0; pass++) {
      Untangling.followLinks(graph, tree, latest);
      latest = positions(graph, tree);
      int crossings = Untangling.crossings(graph, latest);
      if (crossings < fewest) {
        fewest = crossings;
        best = latest;
      }
    }
    for (int node = 0; node < graph.size(); node++) {
      sketch.placement().put(node, best[node]);
    }
  }

  private static Point[] positions(Graph graph, SiteTree tree) {
    Point[] positions = new Point[graph.size()];
    Branch[] byEntry = new Branch[graph.size()];
    List<List<Integer>> parts = new ArrayList<>();
    for (List<Site> part : tree.parts()) {
      List<Integer> nodes = new ArrayList<>();
      for (int index = part.size() - 1; index >= 0; index--) {
        Site site = part.get(index);
        byEntry[site.entry] = branch(site, tree, byEntry);
        nodes.addAll(site.members);
      }
      byEntry[part.get(0).entry].draw(positions);
      parts.add(nodes);
    }
    Packing.pack(parts, positions);
    return positions;
  }

  private static Branch branch(Site site, SiteTree tree, Branch[] byEntry) {
    List<Branch> members = new ArrayList<>();
    for (int member : site.members) {
      List<Branch> children = new ArrayList<>();
      tree.children(member).forEach(child -> children.add(byEntry[child.entry]));
      if (site.members.size() == 1) {
        return site.isRoot() ? Branch.hub(member, children) : Branch.fan(member, children);
      }
      members.add(Branch.fan(member, children));
    }
    return site.isRoot()
        ? Branch.mainCircle(members)
        : Branch.circle(members, site.members.indexOf(site.entry));
  }
}
