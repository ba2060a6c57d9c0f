package org.netfocal.api.layout;

/**
 * A node of a view.
 *
 * @param id unique among the view's nodes, and the same each time the view is drawn
 * @param name what a {@link LayoutProblem} calls the node
 */
public record LayoutNode(String id, String name, ObjectParameters parameters) {
  /** A node that goes by its ID. */
  public LayoutNode(String id, ObjectParameters parameters) {
    this(id, id, parameters);
  }

  /** The stand-in at a link's loose end. It has no name, and no layout asks it for parameters. */
  public static LayoutNode nullNode(String id) {
    return new LayoutNode(id, "", ObjectParameters.NONE);
  }

  public boolean isNull() {
    return name.isEmpty();
  }
}
