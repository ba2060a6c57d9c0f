package org.netfocal.api.layout;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * One way to lay out a view. Publish it as a service, and every view whose LayoutType is {@link
 * #type()} uses it. Types 1 to 9 are NetView's and are built in; a published layout of the same
 * type takes the place of the built-in one.
 */
@ConsumerType
public interface ViewLayout {
  int RADIAL_BY_LINK_TYPE = 1;
  int RADIAL_BY_CLUSTER = 2;
  int LAN = 3;
  int TOKEN_RING = 4;
  int BUS = 5;
  int HIERARCHICAL = 6;
  int ELLIPSE = 7;
  int TREE = 8;
  int GRID = 9;

  /** The value of a view's LayoutType field that selects this layout. */
  int type();

  /**
   * Gives every node a position. Pure: the same request gives the same drawing, on any thread.
   *
   * <p>A missing or wrong parameter is no reason to throw. NetView tells the operator and shows the
   * view as best it can; so report a {@link LayoutProblem} in the drawing and place the nodes.
   */
  Drawing layOut(LayoutRequest request);
}
