package org.netfocal.formats.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;

/** Store keys whose byte order is the order of what they stand for. */
public final class Keys {
  private Keys() {}

  /** The empty key, from which a scan covers a whole table. */
  public static byte[] all() {
    return new byte[0];
  }

  /** Eight bytes, which sort as numbers do from zero up. */
  public static byte[] of(long number) {
    return ByteBuffer.allocate(Long.BYTES).putLong(number).array();
  }

  public static byte[] of(String name) {
    return name.getBytes(UTF_8);
  }

  public static long toLong(byte[] key) {
    return ByteBuffer.wrap(key).getLong();
  }
}
