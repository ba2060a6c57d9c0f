package org.netfocal.api.store;

import org.jspecify.annotations.Nullable;
import org.netfocal.api.UnavailableException;
import org.osgi.annotation.versioning.ProviderType;

/** Tables of byte keys in unsigned order. Safe for any number of threads. */
@ProviderType
public interface Store {
  /** Sees one key of a scan, and returns whether to go on. It must not write to the store. */
  @FunctionalInterface
  interface Visitor {
    boolean visit(byte[] key, byte[] value);
  }

  /** The key's value, or null. */
  byte @Nullable [] get(Table table, byte[] key);

  /** Visits a snapshot of the keys from {@code from} upward; an empty key means all. */
  void scan(Table table, byte[] from, Visitor visitor);

  /** Visits a snapshot of the keys from {@code from} downward; an empty key means all. */
  void scanBackward(Table table, byte[] from, Visitor visitor);

  /**
   * Applies the batch atomically. On return it survives the death of the process; it reaches the
   * disk within the configured interval.
   *
   * @throws StoreFullException if there is no room; nothing was applied
   * @throws UnavailableException if the store is stopped or failing
   */
  void write(Batch batch);

  /** Returns once everything written so far is on the disk. */
  void sync();
}
