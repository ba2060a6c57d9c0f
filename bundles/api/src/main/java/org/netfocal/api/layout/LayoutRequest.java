package org.netfocal.api.layout;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.LimitExceededException;

/**
 * A view to lay out. Any graph will do: empty, disconnected, with cycles, self or parallel links.
 *
 * @param nodes in the order of the view's ContainsObjects, which settles what parameters leave open
 * @param previous the {@link Drawing#positions()} of the view as last drawn, or empty. A layout
 *     keeps nodes where they were as far as its rules allow. Pass none after a change of LayoutType
 *     or of the view's parameters, or to tidy the view.
 */
public record LayoutRequest(
    List<LayoutNode> nodes,
    List<LayoutLink> links,
    ViewParameters view,
    Map<String, Point> previous) {

  public static final int MAX_NODES = 50_000;
  public static final int MAX_LINKS = 200_000;

  /**
   * Checks the graph.
   *
   * @throws LimitExceededException past {@link #MAX_NODES} or {@link #MAX_LINKS}
   * @throws InvalidInputException if two nodes or two links share an ID, or a link's end is no node
   */
  public LayoutRequest {
    requireAtMost(MAX_NODES, nodes.size(), "nodes");
    requireAtMost(MAX_LINKS, links.size(), "links");
    nodes = List.copyOf(nodes);
    links = List.copyOf(links);
    previous = Collections.unmodifiableMap(new HashMap<>(previous));
    requireWellFormed(nodes, links);
  }

  private static void requireAtMost(int limit, int count, String what) {
    if (count > limit) {
      throw new LimitExceededException(
          "The view has " + count + " " + what + "; at most " + limit + " can be laid out");
    }
  }

  private static void requireWellFormed(List<LayoutNode> nodes, List<LayoutLink> links) {
    Set<String> nodeIds = new HashSet<>();
    for (LayoutNode node : nodes) {
      if (!nodeIds.add(node.id())) {
        throw new InvalidInputException("The view has node " + node.id() + " twice");
      }
    }
    Set<String> linkIds = new HashSet<>();
    for (LayoutLink link : links) {
      if (!linkIds.add(link.id())) {
        throw new InvalidInputException("The view has link " + link.id() + " twice");
      }
      for (String end : List.of(link.from(), link.to())) {
        if (!nodeIds.contains(end)) {
          throw new InvalidInputException(
              "Link " + link.id() + " ends at " + end + ", which is not a node of the view");
        }
      }
    }
  }
}
