package org.netfocal.jmx.internal.beans;

import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;

/** Reads the filters of list operations. */
final class Filters {
  private Filters() {}

  /** Null for "any", which a JMX console can only send as an empty field. */
  static @Nullable String optional(@Nullable String value) {
    return value == null || value.isEmpty() ? null : value;
  }

  /** The meaning of one of two words, or null for "any". */
  static <T> @Nullable T either(
      String name, @Nullable String value, String firstWord, T first, String secondWord, T second) {
    String word = optional(value);
    if (word == null) {
      return null;
    }
    if (word.equalsIgnoreCase(firstWord)) {
      return first;
    }
    if (word.equalsIgnoreCase(secondWord)) {
      return second;
    }
    throw new InvalidInputException(
        "%s is '%s'; give %s, %s or nothing".formatted(name, word, firstWord, secondWord));
  }
}
