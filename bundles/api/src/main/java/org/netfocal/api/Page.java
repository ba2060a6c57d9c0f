package org.netfocal.api;

import java.util.List;

/**
 * The first items of a result.
 *
 * @param total how many items matched, whatever the limit
 */
public record Page<T>(long total, List<T> items) {
  public static final int DEFAULT_LIMIT = 100;
  public static final int MAX_LIMIT = 100_000;

  public Page {
    items = List.copyOf(items);
  }

  /** Returns the limit, or refuses one outside 0 to {@link #MAX_LIMIT}. */
  public static int checkLimit(int limit) {
    if (limit < 0 || limit > MAX_LIMIT) {
      throw new InvalidInputException("limit is " + limit + "; give 0 to " + MAX_LIMIT);
    }
    return limit;
  }
}
