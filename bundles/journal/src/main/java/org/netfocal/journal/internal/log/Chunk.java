package org.netfocal.journal.internal.log;

import java.time.Instant;
import org.netfocal.api.journal.Entry;
import org.netfocal.formats.record.Keys;
import org.netfocal.formats.record.RecordReader;
import org.netfocal.formats.record.RecordWriter;
import org.netfocal.journal.internal.codec.Codec;

/**
 * Entries that were appended together, stored as one value under the id of the first: the time of
 * receipt, the topic's bytes before this chunk, a count, and each entry after its length.
 */
public final class Chunk {
  private final long firstId;
  private final Instant received;
  private final long bytesBefore;
  private final int count;
  private final byte[] bytes;
  private final int bodyStart;
  private final int bodySize;

  Chunk(byte[] key, byte[] value) {
    RecordReader in = new RecordReader(value);
    firstId = Keys.toLong(key);
    received = Instant.ofEpochMilli(in.signed());
    bytesBefore = in.unsigned();
    count = in.count();
    bodySize = in.count();
    bodyStart = in.skip(bodySize);
    bytes = value;
  }

  static byte[] encode(Instant received, long bytesBefore, int count, RecordWriter body) {
    return new RecordWriter(body.size() + 40)
        .signed(received.toEpochMilli())
        .unsigned(bytesBefore)
        .unsigned(count)
        .nested(body)
        .toByteArray();
  }

  public long firstId() {
    return firstId;
  }

  /** The id after its last. */
  public long endId() {
    return firstId + count;
  }

  Instant received() {
    return received;
  }

  long bytesBefore() {
    return bytesBefore;
  }

  long bytesAfter() {
    return bytesBefore + bodySize;
  }

  /** The stored value itself, which must not be changed. */
  public byte[] bytes() {
    return bytes;
  }

  /** Where each entry starts in {@link #bytes}. */
  public int[] offsets() {
    int[] offsets = new int[count];
    RecordReader in = new RecordReader(bytes).seek(bodyStart);
    for (int i = 0; i < count; i++) {
      offsets[i] = in.skip(in.count());
    }
    return offsets;
  }

  public <T> Entry<T> entry(int index, int[] offsets, Codec<T> codec) {
    T value = codec.read(new RecordReader(bytes).seek(offsets[index]));
    return new Entry<>(firstId + index, received, value);
  }
}
