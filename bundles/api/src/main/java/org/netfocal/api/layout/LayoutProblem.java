package org.netfocal.api.layout;

/**
 * A layout parameter that is missing or wrong. The view is drawn all the same.
 *
 * @param field the RODM field to correct, such as BusNode
 * @param message for the operator: a message ID, the place, the cause and what was drawn instead
 */
public record LayoutProblem(String field, String message) {}
