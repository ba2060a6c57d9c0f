package org.netfocal.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.store.Batch;
import org.netfocal.api.store.Store;
import org.netfocal.api.store.Table;
import org.rocksdb.ColumnFamilyDescriptor;
import org.rocksdb.ColumnFamilyHandle;
import org.rocksdb.FlushOptions;
import org.rocksdb.Options;
import org.rocksdb.RocksDB;
import org.rocksdb.RocksDBException;
import org.rocksdb.RocksIterator;
import org.rocksdb.WriteBatch;

/**
 * One opening of the RocksDB files. A table is a column family, and the default family holds the
 * format version of each. The caller makes sure that nothing is in progress at {@link #close}.
 */
final class Database implements AutoCloseable {
  /** A family's options must be given when it is opened, so its name says which it needs. */
  private static final String READ_AT_START = "/read-at-start";

  private final Tuning tuning;
  private final RocksDB rocks;
  private final boolean readOnly;
  private final Map<String, ColumnFamilyHandle> families = new ConcurrentHashMap<>();
  private final Map<Table, ColumnFamilyHandle> checked = new ConcurrentHashMap<>();
  private volatile boolean closing;

  private Database(Tuning tuning, RocksDB rocks, boolean readOnly) {
    this.tuning = tuning;
    this.rocks = rocks;
    this.readOnly = readOnly;
  }

  static Database open(Path directory, boolean readOnly) throws RocksDBException {
    Tuning tuning = new Tuning();
    try {
      List<byte[]> names = familyNames(directory);
      List<ColumnFamilyDescriptor> descriptors =
          names.stream().map(name -> describe(new String(name, UTF_8), tuning)).toList();
      List<ColumnFamilyHandle> handles = new ArrayList<>();
      String path = directory.toString();
      RocksDB rocks =
          readOnly
              ? RocksDB.openReadOnly(tuning.database, path, descriptors, handles)
              : RocksDB.open(tuning.database, path, descriptors, handles);
      Database database = new Database(tuning, rocks, readOnly);
      for (int i = 0; i < names.size(); i++) {
        database.families.put(new String(names.get(i), UTF_8), handles.get(i));
      }
      return database;
    } catch (RocksDBException e) {
      tuning.close();
      throw e;
    }
  }

  private static ColumnFamilyDescriptor describe(String family, Tuning tuning) {
    return new ColumnFamilyDescriptor(
        family.getBytes(UTF_8),
        family.endsWith(READ_AT_START) ? tuning.readAtStart : tuning.queried);
  }

  private static String familyName(Table table) {
    return table.use() == Table.Use.READ_AT_START ? table.name() + READ_AT_START : table.name();
  }

  private static List<byte[]> familyNames(Path directory) throws RocksDBException {
    if (!Files.exists(directory.resolve("CURRENT"))) {
      return List.of(RocksDB.DEFAULT_COLUMN_FAMILY);
    }
    try (Options options = new Options()) {
      return RocksDB.listColumnFamilies(options, directory.toString());
    }
  }

  byte @Nullable [] get(Table table, byte[] key) throws RocksDBException {
    return families.containsKey(familyName(table)) ? rocks.get(family(table), key) : null;
  }

  void scan(Table table, byte[] from, boolean upward, Store.Visitor visitor)
      throws RocksDBException {
    if (!families.containsKey(familyName(table))) {
      return;
    }
    try (RocksIterator row = rocks.newIterator(family(table), tuning.scan)) {
      if (upward) {
        row.seek(from);
      } else if (from.length == 0) {
        row.seekToLast();
      } else {
        row.seekForPrev(from);
      }
      while (row.isValid() && visitor.visit(row.key(), row.value())) {
        if (closing) {
          throw new UnavailableException("the store is closing; try again shortly");
        }
        if (upward) {
          row.next();
        } else {
          row.prev();
        }
      }
      row.status();
    }
  }

  /** Returns the number of bytes written. */
  long write(Batch batch) throws RocksDBException {
    try (WriteBatch target = new WriteBatch()) {
      for (Batch.Change change : batch.changes()) {
        ColumnFamilyHandle family = family(change.table());
        if (change instanceof Batch.Put put) {
          target.put(family, put.key(), put.value());
        } else if (change instanceof Batch.Delete delete) {
          target.delete(family, delete.key());
        } else if (change instanceof Batch.DeleteRange range
            // RocksDB takes a range that ends before it starts for damage, and stops all writes.
            && Arrays.compareUnsigned(range.from(), range.to()) < 0) {
          target.deleteRange(family, range.from(), range.to());
        }
      }
      rocks.write(tuning.write, target);
      return target.getDataSize();
    }
  }

  void sync() throws RocksDBException {
    if (!readOnly) {
      rocks.syncWal();
    }
  }

  /** What is only in memory and the write-ahead log, and so must be written once more. */
  long unflushedBytes() throws RocksDBException {
    return rocks.getAggregatedLongProperty("rocksdb.cur-size-all-mem-tables");
  }

  /** Starts writing that out, after which the write-ahead log's space is free. */
  void startFlush() throws RocksDBException {
    try (FlushOptions options = new FlushOptions()) {
      rocks.flush(
          options.setWaitForFlush(false).setAllowWriteStall(true), List.copyOf(families.values()));
    }
  }

  /** Gives the space of a deleted range back to the file system. */
  void reclaim(Batch.DeleteRange range) throws RocksDBException {
    rocks.compactRange(family(range.table()), range.from(), range.to(), tuning.reclaim);
  }

  /** Makes scans and compactions end early, so that a close need not wait for them. */
  void interruptLongWork() {
    closing = true;
    tuning.reclaim.setCanceled(true);
  }

  private ColumnFamilyHandle family(Table table) throws RocksDBException {
    ColumnFamilyHandle family = checked.get(table);
    return family != null ? family : checkOrCreate(table);
  }

  private synchronized ColumnFamilyHandle checkOrCreate(Table table) throws RocksDBException {
    byte[] name = table.name().getBytes(UTF_8);
    byte[] wanted = Integer.toString(table.formatVersion()).getBytes(UTF_8);
    byte[] stored = rocks.get(name);
    if (stored == null && !readOnly) {
      rocks.put(tuning.write, name, wanted);
    } else if (stored != null && !Arrays.equals(stored, wanted)) {
      throw new UnavailableException(
          "table %s is in format %s, but this release reads format %d; run the release that wrote it"
              .formatted(table.name(), new String(stored, UTF_8), table.formatVersion()));
    }
    ColumnFamilyHandle family = families.get(familyName(table));
    if (family == null) {
      family = rocks.createColumnFamily(describe(familyName(table), tuning));
      families.put(familyName(table), family);
    }
    checked.put(table, family);
    return family;
  }

  @Override
  public void close() {
    families.values().forEach(ColumnFamilyHandle::close);
    rocks.close();
    tuning.close();
  }
}
