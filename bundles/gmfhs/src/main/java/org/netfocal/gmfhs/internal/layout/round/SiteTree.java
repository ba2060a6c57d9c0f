package org.netfocal.gmfhs.internal.layout.round;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.netfocal.gmfhs.internal.layout.sketch.Graph;

/** The sites of a radial view, hung from one main site in each connected part. */
final class SiteTree {
  /** Up to this size any mesh reads well as a circle; a larger one must be nearly a plain ring. */
  private static final int SMALL_MESH = 10;

  private final Graph graph;
  private final boolean sequenced;
  private final @Nullable Site[] siteOf;
  private final List<List<Site>> children = new ArrayList<>();
  private final List<List<Site>> parts = new ArrayList<>();

  /**
   * Builds the trees.
   *
   * @param given the sites that the layout's rules call for
   * @param sequenced whether LayoutSequence orders the children of a node
   * @param free which of the other nodes may be drawn as a circle when they form a cycle
   */
  SiteTree(Graph graph, List<Site> given, boolean sequenced, IntPredicate free) {
    this.graph = graph;
    this.sequenced = sequenced;
    siteOf = new Site[graph.size()];
    given.forEach(this::add);
    for (List<Integer> cycle : Circles.cycles(graph, n -> siteOf[n] == null && free.test(n))) {
      if (readsAsCircle(cycle)) {
        add(new Site(Circles.walk(graph, cycle, List.of()), Site.Rule.NONE));
      }
    }
    for (int node = 0; node < graph.size(); node++) {
      children.add(new ArrayList<>());
      if (siteOf[node] == null) {
        add(new Site(List.of(node), Site.Rule.NONE));
      }
    }
    hangAll(given);
  }

  /** Each connected part's sites: its main site, then the others, nearest first. */
  List<List<Site>> parts() {
    return parts;
  }

  /** The sites that hang from the node, in clockwise order, which the caller may change. */
  List<Site> children(int node) {
    return children.get(node);
  }

  Site siteOf(int node) {
    return requireNonNull(siteOf[node]);
  }

  /** What orders this node among its siblings; the order among equals is free. */
  int key(int node) {
    return sequenced ? graph.sequence(node) : 0;
  }

  /** Sorts the node's children by their keys, and then as given. */
  void sortChildren(int node, Comparator<Site> amongEquals) {
    children(node)
        .sort(Comparator.<Site>comparingInt(site -> key(site.entry)).thenComparing(amongEquals));
  }

  private void add(Site site) {
    site.members.forEach(member -> siteOf[member] = site);
  }

  private boolean readsAsCircle(List<Integer> cycle) {
    Set<Integer> members = new HashSet<>(cycle);
    long ends =
        cycle.stream().flatMap(n -> graph.neighbours(n).stream()).filter(members::contains).count();
    long shortCuts = ends / 2 - cycle.size();
    return cycle.size() <= SMALL_MESH || shortCuts <= cycle.size() / SMALL_MESH;
  }

  private void hangAll(List<Site> given) {
    Set<Site> hung = new HashSet<>();
    for (Site site : given) {
      if (site.rule == Site.Rule.RING || site.rule == Site.Rule.HUB) {
        parts.add(hang(site, hung));
      }
    }
    for (int node = 0; node < graph.size(); node++) {
      if (!hung.contains(siteOf(node))) {
        parts.add(hang(middle(hang(siteOf(node), new HashSet<>())), hung));
      }
    }
    for (List<Site> part : parts) {
      part.stream().skip(1).forEach(site -> children(site.parent).add(site));
    }
    for (int node = 0; node < graph.size(); node++) {
      sortChildren(node, Comparator.comparingInt(site -> site.entry));
    }
  }

  private List<Site> hang(Site root, Set<Site> hung) {
    root.parent = Graph.NONE;
    hung.add(root);
    List<Site> part = new ArrayList<>(List.of(root));
    for (int next = 0; next < part.size(); next++) {
      Site site = part.get(next);
      site.weight = site.members.size();
      for (int member : site.members) {
        for (int neighbour : graph.neighbours(member)) {
          Site below = siteOf(neighbour);
          if (hung.add(below)) {
            below.parent = member;
            below.entry = neighbour;
            part.add(below);
          }
        }
      }
    }
    for (int index = part.size() - 1; index > 0; index--) {
      siteOf(part.get(index).parent).weight += part.get(index).weight;
    }
    return part;
  }

  /** The lowest site that has more than half of the part in or below it. */
  private static Site middle(List<Site> part) {
    Site middle = part.get(0);
    for (Site site : part) {
      if (2 * site.weight > part.get(0).weight) {
        middle = site;
      }
    }
    return middle;
  }
}
