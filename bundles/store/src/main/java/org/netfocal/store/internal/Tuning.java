package org.netfocal.store.internal;

import org.rocksdb.BlockBasedTableConfig;
import org.rocksdb.Cache;
import org.rocksdb.ColumnFamilyOptions;
import org.rocksdb.CompactRangeOptions;
import org.rocksdb.CompressionType;
import org.rocksdb.DBOptions;
import org.rocksdb.InfoLogLevel;
import org.rocksdb.LRUCache;
import org.rocksdb.ReadOptions;
import org.rocksdb.VectorMemTableConfig;
import org.rocksdb.WriteOptions;

/** RocksDB's options. They own native memory, so they are closed with the database. */
final class Tuning implements AutoCloseable {
  private static final long MIB = 1024 * 1024;

  static {
    NativeLibrary.load();
  }

  private final Cache blockCache = new LRUCache(32 * MIB);

  final DBOptions database =
      new DBOptions()
          .setCreateIfMissing(true)
          .setAllowConcurrentMemtableWrite(false)
          .setDbWriteBufferSize(96 * MIB)
          // Bounds the replay after a crash.
          .setMaxTotalWalSize(128 * MIB)
          // Space that is reserved ahead would make a small disk look full.
          .setAllowFAllocate(false)
          .setMaxOpenFiles(512)
          .setInfoLogLevel(InfoLogLevel.WARN_LEVEL)
          .setMaxLogFileSize(4 * MIB)
          .setKeepLogFileNum(3);

  final ColumnFamilyOptions queried = tableOptions();

  /** New keys are appended to a list, and sorted in the background when it is flushed. */
  final ColumnFamilyOptions readAtStart =
      tableOptions().setMemTableConfig(new VectorMemTableConfig());

  /** Unsynced: the write-ahead log is in the kernel's hands on return, which outlives a kill. */
  final WriteOptions write = new WriteOptions();

  /** A long scan must not push everything else out of the cache. */
  final ReadOptions scan = new ReadOptions().setFillCache(false);

  final CompactRangeOptions reclaim = new CompactRangeOptions().setExclusiveManualCompaction(false);

  private ColumnFamilyOptions tableOptions() {
    return new ColumnFamilyOptions()
        .setWriteBufferSize(32 * MIB)
        .setMaxWriteBufferNumber(4)
        .setCompressionType(CompressionType.LZ4_COMPRESSION)
        .setTableFormatConfig(
            new BlockBasedTableConfig().setBlockSize(32 * 1024).setBlockCache(blockCache));
  }

  @Override
  public void close() {
    reclaim.close();
    scan.close();
    write.close();
    queried.close();
    readAtStart.close();
    database.close();
    blockCache.close();
  }
}
