package org.netfocal.benchmark.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.netfocal.api.layout.LayoutLink;
import org.netfocal.api.layout.LayoutNode;
import org.netfocal.api.layout.LayoutRequest;
import org.netfocal.api.layout.ObjectParameters;
import org.netfocal.api.layout.Point;
import org.netfocal.api.layout.ViewParameters;

/** A made-up network with every parameter that any layout requires, the same in every run. */
final class Network {
  private static final int FAN_OUT = 6;
  private static final int RING = 12;

  private final Random random = new Random(1);
  private final List<LayoutNode> nodes = new ArrayList<>();
  private final List<LayoutLink> links = new ArrayList<>();

  /** A meshed network has a ring at its core, and as many links again between random nodes. */
  Network(int size, boolean meshed) {
    nodes.add(new LayoutNode("0", new ObjectParameters(1, 0, 1, true, 0)));
    while (nodes.size() < size) {
      add(meshed && nodes.size() < RING ? nodes.size() - 1 : (nodes.size() - 1) / FAN_OUT);
    }
    if (meshed) {
      link(RING - 1, 0);
      for (int extra = 0; extra < size; extra++) {
        link(random.nextInt(size), random.nextInt(size));
      }
    }
  }

  /** Hangs a new node from any other. */
  void grow() {
    add(random.nextInt(nodes.size()));
  }

  /** With the most effort at untangling that a view can ask for. */
  LayoutRequest request(Map<String, Point> previous) {
    return new LayoutRequest(
        nodes, links, new ViewParameters(1, 6, 0, 0, 0, 0, 0, "0", "1", "0"), previous);
  }

  private void add(int parent) {
    int row = nodes.get(parent).parameters().hierarchicalPriority() + 1;
    var parameters = new ObjectParameters(row, 0, parent + 2, false, 0);
    nodes.add(new LayoutNode(Integer.toString(nodes.size()), parameters));
    link(parent, nodes.size() - 1);
  }

  private void link(int from, int to) {
    links.add(
        new LayoutLink(
            "link" + links.size(),
            nodes.get(from).id(),
            nodes.get(to).id(),
            ObjectParameters.NONE));
  }
}
