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
}
