package org.netfocal.api.layout;

/**
 * A link between two nodes, named by their IDs. A link with a loose end ends at a null node, which
 * the caller adds with {@link LayoutNode#nullNode}. Direction only orders the bend points.
 *
 * @param id unique among the view's links
 */
public record LayoutLink(String id, String from, String to, ObjectParameters parameters) {}
