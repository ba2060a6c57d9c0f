package org.netfocal.store.internal;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * Says when the disk is as good as full. Writes stop while a reserve is still free, so that RocksDB
 * can finish what it began and the log can say what happened.
 */
final class DiskRoom {
  private final LongSupplier freeBytes;
  private final long reserve;
  private final AtomicLong estimate = new AtomicLong();

  DiskRoom(LongSupplier freeBytes, long reserve) {
    this.freeBytes = freeBytes;
    this.reserve = reserve;
    measure();
  }

  /** Asks the file system, which is too slow to do for each write. */
  long measure() {
    long free = freeBytes.getAsLong();
    estimate.set(free);
    return free;
  }

  void used(long bytes) {
    estimate.addAndGet(-bytes);
  }

  boolean full() {
    return estimate.get() < reserve && measure() < reserve;
  }

  String advice(Path directory) {
    return "the disk under %s is full (less than %d MiB to spare); nothing can be stored until there is room"
        .formatted(directory, reserve >> 20);
  }
}
