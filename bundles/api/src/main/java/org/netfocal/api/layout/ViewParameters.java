package org.netfocal.api.layout;

import org.jspecify.annotations.Nullable;

/**
 * The layout fields of a view, or of its Layout_Parameters_For_View_Class object, as RODM holds
 * them. In each number, 0 means the default; each layout checks the fields that it uses.
 *
 * @param firstNode the ID of a node, as are {@code secondNode} and {@code busNode}
 */
public record ViewParameters(
    int binPackingFlag,
    int linkCrossOptionValue,
    int layoutOrientation,
    int defaultRowSpacing,
    int ellipseAspectRatioWidth,
    int ellipseAspectRatioHeight,
    int layoutWidth,
    @Nullable String firstNode,
    @Nullable String secondNode,
    @Nullable String busNode) {

  public static final ViewParameters DEFAULTS =
      new ViewParameters(0, 0, 0, 0, 0, 0, 0, null, null, null);
}
