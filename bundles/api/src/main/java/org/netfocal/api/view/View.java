package org.netfocal.api.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.layout.Point;

/**
 * A view, built and laid out.
 *
 * @param layoutType as in {@link org.netfocal.api.layout.ViewLayout}
 * @param resources its members, in the order in which they were found
 * @param messages what the operator should know: members left out, or wrong layout parameters
 */
public record View(
    ViewSummary summary,
    int layoutType,
    List<ViewResource> resources,
    List<Node> nodes,
    List<Link> links,
    List<String> messages) {

  /**
   * A symbol.
   *
   * @param resource a {@link ViewResource#id}, or null for a null node, whose status is unknown
   */
  public record Node(String id, @Nullable String resource, Point position) {}

  /**
   * A line between two nodes. A multipoint link is several lines with one resource.
   *
   * @param resource a {@link ViewResource#id}, or null for a null link, whose status is unknown
   */
  public record Link(
      String id, @Nullable String resource, String from, String to, List<Point> bends) {
    public Link {
      bends = List.copyOf(bends);
    }
  }

  public View {
    resources = List.copyOf(resources);
    nodes = List.copyOf(nodes);
    links = List.copyOf(links);
    messages = List.copyOf(messages);
  }
}
