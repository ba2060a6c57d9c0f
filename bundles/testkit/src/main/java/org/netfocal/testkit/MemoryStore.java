package org.netfocal.testkit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.store.Batch;
import org.netfocal.api.store.Store;
import org.netfocal.api.store.StoreFullException;
import org.netfocal.api.store.Table;

/** A store in memory. Build a component on it twice to see what survives a restart. */
public final class MemoryStore implements Store {
  private final Map<Table, NavigableMap<byte[], byte[]>> tables = new HashMap<>();
  private boolean full;

  /** Makes every write fail, or work again. */
  public synchronized void setFull(boolean full) {
    this.full = full;
  }

  @Override
  public synchronized byte @Nullable [] get(Table table, byte[] key) {
    return rows(table).get(key);
  }

  @Override
  public synchronized void scan(Table table, byte[] from, Visitor visitor) {
    visit(rows(table).tailMap(from, true), visitor);
  }

  @Override
  public synchronized void scanBackward(Table table, byte[] from, Visitor visitor) {
    NavigableMap<byte[], byte[]> rows = rows(table);
    visit((from.length == 0 ? rows : rows.headMap(from, true)).descendingMap(), visitor);
  }

  @Override
  public synchronized void write(Batch batch) {
    if (full) {
      throw new StoreFullException("the disk is full");
    }
    for (Batch.Change change : batch.changes()) {
      NavigableMap<byte[], byte[]> rows = rows(change.table());
      if (change instanceof Batch.Put put) {
        rows.put(put.key(), put.value());
      } else if (change instanceof Batch.Delete delete) {
        rows.remove(delete.key());
      } else if (change instanceof Batch.DeleteRange range) {
        rows.subMap(range.from(), range.to()).clear();
      }
    }
  }

  @Override
  public void sync() {
    // There is no disk to reach.
  }

  private NavigableMap<byte[], byte[]> rows(Table table) {
    return tables.computeIfAbsent(table, unused -> new TreeMap<>(Arrays::compareUnsigned));
  }

  private static void visit(Map<byte[], byte[]> rows, Visitor visitor) {
    for (Map.Entry<byte[], byte[]> row : rows.entrySet()) {
      if (!visitor.visit(row.getKey(), row.getValue())) {
        return;
      }
    }
  }
}
