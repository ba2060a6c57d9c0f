package org.netfocal.journal.internal.log;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.Page;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.store.Batch;
import org.netfocal.api.store.Store;
import org.netfocal.api.store.Table;
import org.netfocal.formats.record.Keys;
import org.netfocal.formats.record.RecordWriter;
import org.netfocal.journal.internal.codec.Codec;

/** One topic in its table of chunks. Any thread may read; changes come under the journal's lock. */
public final class TopicLog<T> {
  /** Bounds the memory of one read, however large its entries are. */
  private static final long MOST_BYTES_A_READ = 4 << 20;

  private final Supplier<Store> store;
  private final Codec<T> codec;
  private final Retention retention;
  private final Table table;
  private final RecentEntries<T> recent = new RecentEntries<>();
  private final LongAdder appended = new LongAdder();
  private final LongAdder expiredByAge = new LongAdder();
  private final LongAdder expiredBySize = new LongAdder();
  private volatile @Nullable Extent extent;

  public TopicLog(Supplier<Store> store, Codec<T> codec, Retention retention) {
    this.store = store;
    this.codec = codec;
    this.retention = retention;
    this.table = new Table("journal-" + codec.topic().name(), codec.formatVersion());
  }

  public Codec<T> codec() {
    return codec;
  }

  Table table() {
    return table;
  }

  public Extent extent() {
    Extent known = extent;
    return known != null ? known : loadExtent();
  }

  /** Reads the two ends only, so it takes the same time at any size. */
  private synchronized Extent loadExtent() {
    if (extent == null) {
      List<Chunk> ends = new ArrayList<>();
      Store.Visitor takeOne = (key, value) -> !ends.add(new Chunk(key, value));
      store.get().scan(table, Keys.all(), takeOne);
      store.get().scanBackward(table, Keys.all(), takeOne);
      extent =
          ends.isEmpty()
              ? Extent.NEW
              : new Extent(
                  ends.get(0).firstId(),
                  ends.get(1).endId(),
                  ends.get(0).bytesBefore(),
                  ends.get(1).bytesAfter());
    }
    return extent;
  }

  /** Visits the chunk that holds an id and those after it, for as long as the visitor says. */
  public void forward(long fromId, Predicate<Chunk> visitor) {
    long[] start = {fromId};
    backward(
        fromId,
        holder -> {
          start[0] = holder.firstId();
          return false;
        });
    store.get().scan(table, Keys.of(start[0]), (key, value) -> visitor.test(new Chunk(key, value)));
  }

  /** Visits the chunk that holds an id and those before it, for as long as the visitor says. */
  public void backward(long fromId, Predicate<Chunk> visitor) {
    store
        .get()
        .scanBackward(table, Keys.of(fromId), (key, value) -> visitor.test(new Chunk(key, value)));
  }

  /** Up to {@code limit} entries after an id, oldest first. They start later if it has expired. */
  public List<Entry<T>> after(long id, int limit) {
    Extent held = extent();
    long from = Math.max(id + 1, held.firstId());
    List<Entry<T>> found = recent.from(from, limit);
    if (found.isEmpty() && from < held.endId()) {
      long[] bytes = {0};
      forward(
          from,
          chunk -> {
            int[] offsets = chunk.offsets();
            for (int i = 0; i < offsets.length && found.size() < limit; i++) {
              long entryId = chunk.firstId() + i;
              if (entryId >= from && entryId < held.endId()) {
                found.add(chunk.entry(i, offsets, codec));
              }
            }
            bytes[0] += chunk.bytes().length;
            return found.size() < limit && bytes[0] < MOST_BYTES_A_READ;
          });
    }
    return found;
  }

  /** The newest entries below an id. Their total is arithmetic, since ids have no gaps. */
  public Page<Entry<T>> before(long id, int limit) {
    Extent held = extent();
    long end = Math.max(held.firstId(), Math.min(id, held.endId()));
    List<Entry<T>> found = new ArrayList<>();
    backward(
        end - 1,
        chunk -> {
          int[] offsets = chunk.offsets();
          for (int i = offsets.length - 1; i >= 0 && found.size() < limit; i--) {
            if (chunk.firstId() + i < end) {
              found.add(chunk.entry(i, offsets, codec));
            }
          }
          return found.size() < limit;
        });
    return new Page<>(end - held.firstId(), found);
  }

  /** Waits until there is an entry after the id, or the time is up. */
  public synchronized void awaitAfter(long id, Duration wait) throws InterruptedException {
    long deadline = System.nanoTime() + wait.toNanos();
    while (extent().lastId() <= id && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
  }

  synchronized void appended(List<T> values, int bytes, Instant received) {
    Extent old = extent();
    List<Entry<T>> entries = new ArrayList<>(values.size());
    for (T value : values) {
      entries.add(new Entry<>(old.endId() + entries.size(), received, value));
    }
    recent.add(entries, bytes);
    appended.add(values.size());
    extent =
        new Extent(
            old.firstId(), old.endId() + values.size(), old.firstByte(), old.endByte() + bytes);
    notifyAll();
  }

  /** Where the topic should begin now, and how many of the entries before that are too old. */
  record Cut(long firstId, long firstByte, long tooOld) {}

  /** Reads every chunk that is to go, so it runs outside the journal's lock. */
  Cut findCut(Instant now) {
    Extent held = extent();
    Instant oldest = now.minus(retention.age());
    Cut[] cut = {new Cut(held.firstId(), held.firstByte(), 0)};
    forward(
        held.firstId(),
        chunk -> {
          boolean tooOld = chunk.received().isBefore(oldest);
          boolean goes =
              chunk.endId() <= held.endId()
                  && (tooOld || held.endByte() - chunk.bytesBefore() > retention.bytes());
          if (goes) {
            long aged = tooOld ? chunk.endId() - chunk.firstId() : 0;
            cut[0] = new Cut(chunk.endId(), chunk.bytesAfter(), cut[0].tooOld() + aged);
          }
          return goes;
        });
    return cut[0];
  }

  void apply(Cut cut, Instant now) {
    Extent old = extent();
    if (cut.firstId() <= old.firstId()) {
      return;
    }
    Batch batch = new Batch().deleteRange(table, Keys.of(old.firstId()), Keys.of(cut.firstId()));
    if (cut.firstId() == old.endId()) {
      // An empty chunk keeps the next id, and the next append takes its place.
      batch.put(
          table, Keys.of(old.endId()), Chunk.encode(now, old.endByte(), 0, new RecordWriter()));
    }
    store.get().write(batch);
    extent = new Extent(cut.firstId(), old.endId(), cut.firstByte(), old.endByte());
    expiredByAge.add(cut.tooOld());
    expiredBySize.add(cut.firstId() - old.firstId() - cut.tooOld());
  }

  public List<Figure> figures() {
    Extent held = extent();
    String expired = "Entries removed by retention";
    return Stream.of(
            Figure.gauge("entries", "Entries held", held.entries()),
            Figure.gauge("bytes", "Bytes held, before compression", held.bytes()),
            Figure.counter("appended", "Entries appended", appended.sum()),
            Figure.counter("expired", expired, expiredByAge.sum()).with("reason", "age"),
            Figure.counter("expired", expired, expiredBySize.sum()).with("reason", "size"))
        .map(figure -> figure.with("topic", codec.topic().name()))
        .toList();
  }
}
