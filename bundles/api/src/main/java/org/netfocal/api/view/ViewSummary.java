package org.netfocal.api.view;

/**
 * A view that can be opened.
 *
 * @param name a predefined view's own name; for a dynamic one, the selected resource's display name
 *     and the kind's suffix, in 32 characters
 * @param annotation empty if it has none
 */
public record ViewSummary(ViewId id, String name, boolean predefined, String annotation) {}
