package org.netfocal.formats.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Builds a stored record field by field. {@link RecordReader} takes them in the same order. */
public final class RecordWriter {
  private byte[] bytes;
  private int size;

  public RecordWriter() {
    this(64);
  }

  public RecordWriter(int expectedSize) {
    bytes = new byte[expectedSize];
  }

  /** One byte, from the low eight bits. */
  public RecordWriter octet(int value) {
    reserve(1);
    bytes[size++] = (byte) value;
    return this;
  }

  /** A number that is rarely negative, in seven bits a byte. */
  public RecordWriter unsigned(long value) {
    reserve(10);
    long rest = value;
    while ((rest & ~0x7FL) != 0) {
      bytes[size++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  /** A number of either sign; small magnitudes are short. */
  public RecordWriter signed(long value) {
    return unsigned((value << 1) ^ (value >> 63));
  }

  /** A length, then the bytes. */
  public RecordWriter bytes(byte[] value) {
    return unsigned(value.length).raw(value, value.length);
  }

  /** Another writer's content, as {@link #bytes} would write it. */
  public RecordWriter nested(RecordWriter value) {
    return unsigned(value.size).raw(value.bytes, value.size);
  }

  /** A length, then UTF-8. */
  public RecordWriter text(String value) {
    return bytes(value.getBytes(UTF_8));
  }

  /** Text or its absence: the length plus one, or zero. */
  public RecordWriter optionalText(@Nullable String value) {
    if (value == null) {
      return octet(0);
    }
    byte[] utf8 = value.getBytes(UTF_8);
    return unsigned(utf8.length + 1L).raw(utf8, utf8.length);
  }

  public int size() {
    return size;
  }

  /** Empties the writer, keeping its buffer. */
  public RecordWriter clear() {
    size = 0;
    return this;
  }

  public byte[] toByteArray() {
    return Arrays.copyOf(bytes, size);
  }

  private RecordWriter raw(byte[] value, int length) {
    reserve(length);
    System.arraycopy(value, 0, bytes, size, length);
    size += length;
    return this;
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, bytes.length * 2));
    }
  }
}
