package org.netfocal.gmfhs.internal.layout.sketch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.netfocal.api.layout.Drawing;
import org.netfocal.api.layout.LayoutProblem;
import org.netfocal.api.layout.LayoutRequest;
import org.netfocal.api.layout.Point;
import org.netfocal.api.layout.ViewParameters;

/** A drawing in the making: the request, and what a layout has decided so far. */
public final class Sketch {
  private static final int MOST_CHANGES = 500;
  private static final double FARTHEST = 1e12;
  private static final int NAMES_SHOWN = 5;

  private final LayoutRequest request;
  private final Graph graph;
  private final Placement placement;
  private final Map<String, List<Point>> bends = new HashMap<>();
  private final List<LayoutProblem> problems = new ArrayList<>();

  public Sketch(LayoutRequest request) {
    this.request = request;
    graph = new Graph(request);
    placement = new Placement(graph.size());
  }

  public Graph graph() {
    return graph;
  }

  public ViewParameters view() {
    return request.view();
  }

  public Placement placement() {
    return placement;
  }

  public Optional<Point> previous(int node) {
    return Optional.ofNullable(request.previous().get(graph.node(node).id()))
        .filter(point -> Math.abs(point.x()) < FARTHEST && Math.abs(point.y()) < FARTHEST);
  }

  /** Whether so few nodes came or went that the last picture is worth keeping. */
  public boolean isSmallChange() {
    int stayed = graph.nodesWhere(node -> previous(node).isPresent()).size();
    int changes = graph.size() + request.previous().size() - 2 * stayed;
    return stayed > 0 && changes <= Math.min(MOST_CHANGES, Math.max(2, stayed / 4));
  }

  /** Puts nodes back where they were, except those that would overlap. */
  public void restorePrevious() {
    for (int node = 0; node < graph.size(); node++) {
      Optional<Point> previous = previous(node);
      if (previous.isPresent()) {
        placement.offer(node, previous.get());
      }
    }
  }

  public void bend(Graph.Edge edge, List<Point> points) {
    bends.put(edge.link().id(), points);
  }

  public void report(String field, String message) {
    problems.add(new LayoutProblem(field, message));
  }

  /** Reports the nodes, if any, that lack a required field. Null nodes can have none. */
  public void reportMissing(String field, List<Integer> nodes, String instead) {
    List<Integer> real = nodes.stream().filter(node -> !graph.node(node).isNull()).toList();
    if (!real.isEmpty()) {
      report(field, "NFC651W " + field + " is not set for " + names(real) + "; " + instead);
    }
  }

  /** The view's parameter if it is from 0 to {@code most}. Otherwise it is reported, and 0. */
  public int checked(String field, int value, int most) {
    if (value >= 0 && value <= most) {
      return value;
    }
    report(field, "NFC652W " + field + " is " + value + ", not from 0 to " + most + "; 0 is used");
    return 0;
  }

  /** The first few of the nodes by name, for a message. */
  public String names(List<Integer> nodes) {
    String shown =
        nodes.stream()
            .limit(NAMES_SHOWN)
            .map(node -> graph.node(node).isNull() ? "a null node" : graph.node(node).name())
            .collect(Collectors.joining(", "));
    int more = nodes.size() - NAMES_SHOWN;
    return more > 0 ? shown + " and " + more + " more" : shown;
  }

  public Drawing finish() {
    Map<String, Point> positions = new LinkedHashMap<>();
    for (int node = 0; node < graph.size(); node++) {
      positions.put(graph.node(node).id(), placement.at(node));
    }
    Map<String, List<Point>> routes = new LinkedHashMap<>();
    Map<Long, Integer> seen = new HashMap<>();
    for (Graph.Edge edge : graph.edges()) {
      int earlier = seen.merge(edge.pair(), 1, Integer::sum) - 1;
      List<Point> route =
          Detours.around(edge, earlier, bends.getOrDefault(edge.link().id(), List.of()), placement);
      if (!route.isEmpty()) {
        routes.put(edge.link().id(), route);
      }
    }
    return new Drawing(positions, routes, problems);
  }
}
