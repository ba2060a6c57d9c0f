package org.netfocal.api.journal;

/**
 * One stream of the journal. Each is a constant of the record it carries, such as {@code
 * Message.TOPIC}.
 */
public record Topic<T>(String name, Class<T> type) {}
