package org.netfocal.gmfhs.internal.layout.round;

import java.util.ArrayList;
import java.util.List;
import org.netfocal.gmfhs.internal.layout.sketch.Graph;

/** One node, or a circle of them, and its place in the tree of sites. */
final class Site {
  /** What the layout's rules ask of a site, as against what only looks well. */
  enum Rule {
    NONE,
    /** The members share a circle. */
    CIRCLE,
    /** The members share a circle in their order, with the first at the top. */
    RING,
    /** The children of the one member share a circle round it. */
    HUB
  }

  /** In clockwise order. */
  final List<Integer> members;

  final Rule rule;

  /** The node, in the site above, from which this one hangs. */
  int parent = Graph.NONE;

  /** The member that is linked to the parent. */
  int entry;

  /** How many nodes are in and below this site. */
  int weight;

  Site(List<Integer> members, Rule rule) {
    this.members = new ArrayList<>(members);
    this.rule = rule;
    entry = members.get(0);
  }

  boolean isRoot() {
    return parent == Graph.NONE;
  }
}
