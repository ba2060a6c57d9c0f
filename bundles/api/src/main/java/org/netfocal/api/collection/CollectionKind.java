package org.netfocal.api.collection;

import java.util.Arrays;
import java.util.Locale;
import org.netfocal.api.InvalidInputException;

/** What a collection keeps filled. */
public enum CollectionKind {
  VIEW,
  AGGREGATE;

  /** The name as users write it, in lower case. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Reads a kind's name in any case. */
  public static CollectionKind parse(String text) {
    return Arrays.stream(values())
        .filter(kind -> kind.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    text + " is not a kind of collection; give view or aggregate"));
  }
}
