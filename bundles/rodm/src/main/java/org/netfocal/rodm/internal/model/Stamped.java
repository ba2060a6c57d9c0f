package org.netfocal.rodm.internal.model;

import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Value;

/**
 * A value with its prev_val and timestamp, which always come from the same entity.
 *
 * @param time in Lilian milliseconds; zero if there is none
 */
public record Stamped(Value value, @Nullable Value previous, long time) {
  /** The value in a slot, whether stamped or plain. */
  public static Value valueOf(Object content) {
    return content instanceof Stamped stamped ? stamped.value : (Value) content;
  }
}
