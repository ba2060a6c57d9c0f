package org.netfocal.store.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.appliance.Component;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.store.Batch;
import org.netfocal.api.store.Store;
import org.netfocal.api.store.StoreFullException;
import org.netfocal.api.store.Table;
import org.rocksdb.RocksDBException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The store on RocksDB. After a failed write RocksDB refuses all others, so the store goes on
 * serving reads and {@link #maintain} opens it anew once there is room.
 */
public final class RocksStore implements Store, Component, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(RocksStore.class);
  private static final long WORTH_FLUSHING = 1 << 20;

  private final Path directory;
  private final LongSupplier freeBytes;
  private final DiskRoom room;
  private final Map<Table, Batch.DeleteRange> unreclaimed = new ConcurrentHashMap<>();
  private final AtomicBoolean unsynced = new AtomicBoolean();
  private final LongAdder writes = new LongAdder();
  private final LongAdder bytesWritten = new LongAdder();
  private final LongAdder refusedWrites = new LongAdder();

  /** Held for reading by every use of the database, since a use after close crashes the JVM. */
  private final ReentrantReadWriteLock inUse = new ReentrantReadWriteLock();

  private volatile @Nullable Database database;
  private volatile @Nullable String fault;
  private boolean closed;
  private @Nullable String reportedProblem;

  /**
   * Opens the store, or else reports why not as its problem.
   *
   * @param freeBytes the free space of the directory's disk
   * @param reserve how much of that is never used
   */
  public RocksStore(Path directory, LongSupplier freeBytes, long reserve) {
    this.directory = directory;
    this.freeBytes = freeBytes;
    this.room = new DiskRoom(() -> freeBytes.getAsLong() - unflushedBytes(), reserve);
    reopen();
  }

  /** Without room for these, RocksDB can neither go on nor be opened, not even to delete. */
  private long unflushedBytes() {
    inUse.readLock().lock();
    try {
      Database open = database;
      return open == null ? 0 : open.unflushedBytes();
    } catch (RocksDBException e) {
      LOG.debug("The store cannot tell what it has yet to flush", e);
      return 0;
    } finally {
      inUse.readLock().unlock();
    }
  }

  @Override
  public byte @Nullable [] get(Table table, byte[] key) {
    inUse.readLock().lock();
    try {
      return database().get(table, key);
    } catch (RocksDBException e) {
      throw unreadable(e);
    } finally {
      inUse.readLock().unlock();
    }
  }

  @Override
  public void scan(Table table, byte[] from, Visitor visitor) {
    use(open -> open.scan(table, from, true, visitor), this::unreadable);
  }

  @Override
  public void scanBackward(Table table, byte[] from, Visitor visitor) {
    use(open -> open.scan(table, from, false, visitor), this::unreadable);
  }

  @Override
  public void write(Batch batch) {
    if (batch.changes().isEmpty()) {
      return;
    }
    // A batch that only deletes may use the reserve, since it is the way to make room.
    if (fault != null || (room.full() && adds(batch))) {
      throw refusal();
    }
    use(open -> wrote(batch, open.write(batch)), this::unwritable);
  }

  private static boolean adds(Batch batch) {
    return batch.changes().stream().anyMatch(Batch.Put.class::isInstance);
  }

  private void wrote(Batch batch, long bytes) {
    unsynced.set(true);
    // Once in the write-ahead log, and once more when it is flushed.
    room.used(2 * bytes);
    writes.increment();
    bytesWritten.add(bytes);
    for (Batch.Change change : batch.changes()) {
      if (change instanceof Batch.DeleteRange range) {
        unreclaimed.merge(range.table(), range, RocksStore::span);
      }
    }
  }

  private static Batch.DeleteRange span(Batch.DeleteRange a, Batch.DeleteRange b) {
    return new Batch.DeleteRange(
        a.table(),
        Arrays.compareUnsigned(a.from(), b.from()) < 0 ? a.from() : b.from(),
        Arrays.compareUnsigned(a.to(), b.to()) > 0 ? a.to() : b.to());
  }

  @Override
  public void sync() {
    use(Database::sync, this::unwritable);
  }

  /** Syncs what is new, looks at the disk, and recovers from a fault. Call it regularly. */
  public synchronized void maintain() {
    boolean flushFits = room.measure() > 0;
    if (fault != null && !room.full()) {
      reopen();
    } else if (fault == null && room.full() && flushFits && unflushedBytes() > WORTH_FLUSHING) {
      use(Database::startFlush, this::unwritable);
    }
    String problem = problem().orElse(null);
    if (!Objects.equals(problem, reportedProblem)) {
      reportedProblem = problem;
      LOG.warn("Store: {}", problem == null ? "writes work again" : problem);
    }
    if (fault == null && unsynced.getAndSet(false)) {
      sync();
    }
  }

  /** Frees the disk space of the ranges that were deleted since the last call. It may take long. */
  public void reclaim() {
    for (Table table : List.copyOf(unreclaimed.keySet())) {
      Batch.DeleteRange range = unreclaimed.remove(table);
      if (range != null) {
        use(open -> open.reclaim(range), this::unreadable);
      }
    }
  }

  private synchronized void reopen() {
    if (closed) {
      return;
    }
    release();
    try {
      database = Database.open(directory, false);
      fault = null;
    } catch (RocksDBException e) {
      fault = "the store in " + directory + " cannot be opened: " + e.getMessage();
      try {
        database = Database.open(directory, true);
      } catch (RocksDBException notEvenForReading) {
        LOG.debug("The store cannot be read either", notEvenForReading);
      }
    }
    room.measure();
  }

  private void release() {
    Database old = database;
    if (old != null) {
      old.interruptLongWork();
      inUse.writeLock().lock();
      try {
        database = null;
        old.close();
      } finally {
        inUse.writeLock().unlock();
      }
    }
  }

  @Override
  public synchronized void close() {
    try {
      if (fault == null) {
        sync();
      }
    } finally {
      closed = true;
      fault = "the store is stopped";
      release();
    }
  }

  private interface Work {
    void on(Database database) throws RocksDBException;
  }

  private void use(Work work, Function<RocksDBException, UnavailableException> failure) {
    inUse.readLock().lock();
    try {
      work.on(database());
    } catch (RocksDBException e) {
      throw failure.apply(e);
    } finally {
      inUse.readLock().unlock();
    }
  }

  private Database database() {
    Database open = database;
    if (open == null) {
      throw new UnavailableException(problem().orElse("the store is being opened"));
    }
    return open;
  }

  private UnavailableException unreadable(RocksDBException cause) {
    return new UnavailableException(
        "the store in " + directory + " cannot be read: " + cause.getMessage(), cause);
  }

  private UnavailableException unwritable(RocksDBException cause) {
    fault = "the store in " + directory + " cannot be written: " + cause.getMessage();
    room.measure();
    return refusal();
  }

  private UnavailableException refusal() {
    refusedWrites.increment();
    return room.full()
        ? new StoreFullException(room.advice(directory))
        : new UnavailableException(problem().orElse("the store has just recovered; try again"));
  }

  @Override
  public String name() {
    return "store";
  }

  @Override
  public Optional<String> problem() {
    return Optional.ofNullable(room.full() ? room.advice(directory) : fault);
  }

  @Override
  public List<Figure> figures() {
    return List.of(
        Figure.counter("writes", "Batches written", writes.sum()),
        Figure.counter("written_bytes", "Bytes written, before compression", bytesWritten.sum()),
        Figure.counter("refused_writes", "Batches that could not be stored", refusedWrites.sum()),
        Figure.gauge("disk_free_bytes", "Free space on the store's disk", freeBytes.getAsLong()));
  }
}
