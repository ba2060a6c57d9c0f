package org.netfocal.api.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Changes that are stored together or not at all, in the order they were added. It is built by one
 * thread, and keeps the arrays it is given.
 */
@SuppressWarnings("ArrayRecordComponent") // Copying every key and value would double the cost.
public final class Batch {
  /** One change to one table. */
  public sealed interface Change {
    Table table();
  }

  /** Sets a key. */
  public record Put(Table table, byte[] key, byte[] value) implements Change {}

  /** Removes a key, if it is there. */
  public record Delete(Table table, byte[] key) implements Change {}

  /** Removes the keys from {@code from} up to, but without, {@code to}. */
  public record DeleteRange(Table table, byte[] from, byte[] to) implements Change {}

  private final List<Change> changes = new ArrayList<>();

  public Batch put(Table table, byte[] key, byte[] value) {
    changes.add(new Put(table, key, value));
    return this;
  }

  public Batch delete(Table table, byte[] key) {
    changes.add(new Delete(table, key));
    return this;
  }

  public Batch deleteRange(Table table, byte[] from, byte[] to) {
    changes.add(new DeleteRange(table, from, to));
    return this;
  }

  public Batch addAll(Batch other) {
    changes.addAll(other.changes);
    return this;
  }

  public List<Change> changes() {
    return Collections.unmodifiableList(changes);
  }
}
