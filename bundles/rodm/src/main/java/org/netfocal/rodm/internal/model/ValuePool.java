package org.netfocal.rodm.internal.model;

import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.Value;

/**
 * Lets the many objects that hold an equal number, short text or short list share one copy of it.
 */
final class ValuePool {
  private static final int SIZE = 1 << 12;
  private static final int LONGEST_TEXT = 100;
  private static final int MOST_ITEMS = 4;

  /** The last value seen with each hash: the pool forgets, and so never grows. */
  private final @Nullable Value[] recent = new Value[SIZE];

  Value share(Value value) {
    boolean worthSharing =
        value instanceof Value.Int
            || value instanceof Value.Smallint
            || (value instanceof ListValue.IndexList list && list.items().size() <= MOST_ITEMS)
            || (value instanceof Value.CharVar chars && chars.text().length() <= LONGEST_TEXT)
            || (value instanceof Value.AnonymousVar bytes
                && bytes.bytes().length() <= LONGEST_TEXT);
    if (!worthSharing) {
      return value;
    }
    int at = value.hashCode() & (SIZE - 1);
    Value known = recent[at];
    if (known != null && known.equals(value)) {
      return known;
    }
    recent[at] = value;
    return value;
  }
}
