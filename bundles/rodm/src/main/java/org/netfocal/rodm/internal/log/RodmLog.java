package org.netfocal.rodm.internal.log;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Predicate;
import org.netfocal.api.Page;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.store.Batch;
import org.netfocal.api.store.Store;
import org.netfocal.api.store.Table;
import org.netfocal.formats.record.Keys;
import org.netfocal.formats.record.RecordReader;
import org.netfocal.formats.record.RecordWriter;

/**
 * The RODM log: the newest records, in the store. They are written in the background, apart from
 * the transactions they tell of, so a record outlives a rollback and never slows a caller.
 */
public final class RodmLog {
  /** The most records that may wait to be written. */
  static final int MAX_WAITING = 10_000;

  private static final Table TABLE = new Table("rodm-log", 1);

  private final Store store;
  private final Executor background;
  private final int capacity;
  private final BlockingQueue<LogRecord> waiting = new LinkedBlockingQueue<>(MAX_WAITING);
  private final AtomicBoolean flushRequested = new AtomicBoolean();
  private final LongAdder overflowed = new LongAdder();
  private final LongAdder unstored = new LongAdder();

  /** The key of the next record; negative until the store has been asked. */
  private long next = -1;

  public RodmLog(Store store, Executor background, int capacity) {
    this.store = store;
    this.background = background;
    this.capacity = capacity;
  }

  public void add(LogRecord record) {
    if (!waiting.offer(record)) {
      overflowed.increment();
    } else if (flushRequested.compareAndSet(false, true)) {
      background.execute(this::flush);
    }
  }

  /** Writes the records that wait. Those that the store refuses are counted and dropped. */
  public synchronized void flush() {
    flushRequested.set(false);
    List<LogRecord> records = new ArrayList<>();
    if (waiting.drainTo(records) == 0) {
      return;
    }
    try {
      append(records);
    } catch (RuntimeException e) {
      unstored.add(records.size());
    }
  }

  /** The newest records that match, oldest first. */
  public Page<LogRecord> newest(Predicate<LogRecord> filter, int limit) {
    flush();
    List<LogRecord> found = new ArrayList<>();
    LongAdder total = new LongAdder();
    store.scanBackward(
        TABLE,
        Keys.all(),
        (key, value) -> {
          LogRecord record = decode(new RecordReader(value));
          if (filter.test(record)) {
            total.increment();
            if (found.size() < limit) {
              found.add(record);
            }
          }
          return true;
        });
    Collections.reverse(found);
    return new Page<>(total.sum(), found);
  }

  public List<Figure> figures() {
    return List.of(
        Figure.dropped("log_overflow", overflowed.sum()),
        Figure.dropped("log_not_stored", unstored.sum()));
  }

  private void append(List<LogRecord> records) {
    Batch batch = new Batch();
    long key = next;
    if (key < 0) {
      key = storedEnd();
      if (key > capacity) {
        // The capacity may have been lowered since these were written.
        batch.deleteRange(TABLE, Keys.of(0), Keys.of(key - capacity));
      }
    }
    for (LogRecord record : records) {
      batch.put(TABLE, Keys.of(key), encode(record));
      if (key >= capacity) {
        batch.delete(TABLE, Keys.of(key - capacity));
      }
      key++;
    }
    store.write(batch);
    next = key;
  }

  private long storedEnd() {
    AtomicLong end = new AtomicLong();
    store.scanBackward(
        TABLE,
        Keys.all(),
        (key, value) -> {
          end.set(Keys.toLong(key) + 1);
          return false;
        });
    return end.get();
  }

  private static byte[] encode(LogRecord record) {
    return new RecordWriter()
        .signed(record.time().toEpochMilli())
        .octet(record.type().number())
        .unsigned(record.transaction())
        .text(record.user())
        .text(record.method())
        .text(record.text())
        .toByteArray();
  }

  private static LogRecord decode(RecordReader in) {
    return new LogRecord(
        Instant.ofEpochMilli(in.signed()),
        LogRecord.Type.numbered(in.octet()).orElseThrow(),
        in.unsigned(),
        in.text(),
        in.text(),
        in.text());
  }
}
