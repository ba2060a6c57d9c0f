package org.netfocal.api.layout;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A view, laid out.
 *
 * @param positions the centre of every node, by its ID
 * @param bends by a link's ID, the points that it passes on the way from its {@code from} node to
 *     its {@code to} node. A straight link has no entry.
 * @param problems what the operator should be told about the view's layout parameters
 */
public record Drawing(
    Map<String, Point> positions, Map<String, List<Point>> bends, List<LayoutProblem> problems) {

  /** The radius of a node's symbol, in the units of {@link Point}. */
  public static final double SYMBOL_RADIUS = 20;

  public Drawing {
    positions = Collections.unmodifiableMap(new LinkedHashMap<>(positions));
    Map<String, List<Point>> copied = new LinkedHashMap<>();
    bends.forEach((link, points) -> copied.put(link, List.copyOf(points)));
    bends = Collections.unmodifiableMap(copied);
    problems = List.copyOf(problems);
  }
}
