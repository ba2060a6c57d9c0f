package org.netfocal.journal.internal.log;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.netfocal.api.store.Batch;
import org.netfocal.formats.record.Keys;
import org.netfocal.formats.record.RecordWriter;

/**
 * Values on their way into a topic. They are encoded at once, on the caller's thread, and get their
 * ids under the journal's lock.
 */
final class Append<T> {
  private static final int CHUNK_BYTES = 64 * 1024;

  private record Part<T>(List<T> values, RecordWriter body) {}

  private final TopicLog<T> log;
  private final List<Part<T>> parts = new ArrayList<>();

  Append(TopicLog<T> log) {
    this.log = log;
  }

  Append<T> add(List<T> values) {
    RecordWriter entry = new RecordWriter(512);
    for (T value : values) {
      if (parts.isEmpty() || parts.get(parts.size() - 1).body().size() >= CHUNK_BYTES) {
        parts.add(new Part<>(new ArrayList<>(), new RecordWriter(1024)));
      }
      Part<T> part = parts.get(parts.size() - 1);
      log.codec().write(value, entry.clear());
      part.values().add(value);
      part.body().nested(entry);
    }
    return this;
  }

  /** Numbers the values, adds them to the batch, and returns what to do once that is stored. */
  Runnable stage(Batch batch, Instant received) {
    Extent before = log.extent();
    long id = before.endId();
    long bytes = before.endByte();
    for (Part<T> part : parts) {
      int count = part.values().size();
      batch.put(log.table(), Keys.of(id), Chunk.encode(received, bytes, count, part.body()));
      id += count;
      bytes += part.body().size();
    }
    return () -> parts.forEach(part -> log.appended(part.values(), part.body().size(), received));
  }
}
