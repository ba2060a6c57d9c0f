package org.netfocal.formats.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.NetFocalException;

/** Reads what a {@link RecordWriter} wrote. A record that ends too soon is reported as damaged. */
public final class RecordReader {
  private final byte[] bytes;
  private int position;

  public RecordReader(byte[] bytes) {
    this.bytes = bytes;
  }

  public int octet() {
    return bytes[skip(1)] & 0xFF;
  }

  public long unsigned() {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      int next = octet();
      value |= (long) (next & 0x7F) << shift;
      if (next < 0x80) {
        return value;
      }
    }
    throw damaged();
  }

  /** An unsigned number that fits an int, such as a length or a count. */
  public int count() {
    long value = unsigned();
    if (value < 0 || value > Integer.MAX_VALUE) {
      throw damaged();
    }
    return (int) value;
  }

  public long signed() {
    long value = unsigned();
    return (value >>> 1) ^ -(value & 1);
  }

  public byte[] bytes() {
    int start = skip(count());
    return Arrays.copyOfRange(bytes, start, position);
  }

  public String text() {
    return utf8(count());
  }

  public @Nullable String optionalText() {
    int lengthPlusOne = count();
    return lengthPlusOne == 0 ? null : utf8(lengthPlusOne - 1);
  }

  /** Passes over some bytes, and returns the offset of the first. */
  public int skip(int length) {
    if (length < 0 || length > bytes.length - position) {
      throw damaged();
    }
    int start = position;
    position += length;
    return start;
  }

  public int position() {
    return position;
  }

  /** Goes on from an offset that {@link #position} or {@link #skip} gave. */
  public RecordReader seek(int offset) {
    position = offset;
    return this;
  }

  public boolean hasMore() {
    return position < bytes.length;
  }

  private String utf8(int length) {
    return new String(bytes, skip(length), length, UTF_8);
  }

  private NetFocalException damaged() {
    return new NetFocalException(
        "a stored record of " + bytes.length + " bytes is damaged at offset " + position);
  }
}
