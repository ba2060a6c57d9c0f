package org.netfocal.gmfhs.internal.view.build;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.netfocal.api.layout.Drawing;
import org.netfocal.api.layout.LayoutLink;
import org.netfocal.api.layout.LayoutNode;
import org.netfocal.api.layout.LayoutRequest;
import org.netfocal.api.layout.Point;
import org.netfocal.api.layout.ViewLayouts;
import org.netfocal.api.layout.ViewParameters;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.view.View;
import org.netfocal.api.view.ViewResource;
import org.netfocal.api.view.ViewSummary;

/**
 * A view as RODM gives it, before it is laid out. It holds nothing of RODM's, so the layout can
 * take its time.
 *
 * @param resourceIds by the ID of a node or line, the resource that it shows
 */
public record Draft(
    ViewSummary summary,
    Map<ObjectId, ViewResource> resources,
    Map<String, String> resourceIds,
    Shape shape,
    List<String> messages) {

  /** All that a layout is told. */
  public record Shape(
      int layoutType, ViewParameters parameters, List<LayoutNode> nodes, List<LayoutLink> lines) {

    public Drawing layOut(ViewLayouts layouts, Map<String, Point> previous) {
      return layouts.layOut(layoutType, new LayoutRequest(nodes, lines, parameters, previous));
    }

    /** Whether the positions of the other are a fit start for this one. */
    public boolean isLaidOutLike(Shape other) {
      return layoutType == other.layoutType && parameters.equals(other.parameters);
    }
  }

  public View drawnAs(Drawing drawing) {
    List<View.Node> nodes = new ArrayList<>();
    for (LayoutNode node : shape.nodes()) {
      Point position = requireNonNull(drawing.positions().get(node.id()));
      nodes.add(new View.Node(node.id(), resourceIds.get(node.id()), position));
    }
    List<View.Link> links = new ArrayList<>();
    for (LayoutLink line : shape.lines()) {
      List<Point> bends = drawing.bends().getOrDefault(line.id(), List.of());
      String resource = resourceIds.get(line.id());
      links.add(new View.Link(line.id(), resource, line.from(), line.to(), bends));
    }
    List<String> all = new ArrayList<>(messages);
    drawing.problems().forEach(problem -> all.add(problem.message()));
    return new View(
        summary, shape.layoutType(), List.copyOf(resources.values()), nodes, links, all);
  }
}
