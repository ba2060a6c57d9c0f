package org.netfocal.api.journal;

import java.time.Instant;

/**
 * A value with its place in a topic.
 *
 * @param id counts up from 1 without gaps, and is never used twice
 * @param received when the journal took it
 */
public record Entry<T>(long id, Instant received, T value) {}
