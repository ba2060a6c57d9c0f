package org.netfocal.intake.internal.snmp;

import java.util.Arrays;
import org.netfocal.intake.internal.flow.Drop;

/**
 * Walks the BER of one datagram in place. It makes no object for what it passes, which matters in a
 * storm, and it accepts the needlessly long lengths and numbers that many agents write.
 */
final class BerReader {
  static final int INTEGER = 0x02;
  static final int OCTET_STRING = 0x04;
  static final int NULL = 0x05;
  static final int OID = 0x06;
  static final int SEQUENCE = 0x30;
  static final int IP_ADDRESS = 0x40;
  static final int COUNTER32 = 0x41;
  static final int GAUGE32 = 0x42;
  static final int TIME_TICKS = 0x43;
  static final int OPAQUE = 0x44;
  static final int COUNTER64 = 0x46;

  private static final long LARGEST_ARC = 0xFFFF_FFFFL;

  final byte[] bytes;
  private final StringBuilder scratch = new StringBuilder(64);
  private int at;
  private int end;

  BerReader(byte[] bytes) {
    this.bytes = bytes;
    this.end = bytes.length;
  }

  int position() {
    return at;
  }

  /** Where the value last entered ends. */
  int end() {
    return end;
  }

  boolean hasMore() {
    return at < end;
  }

  int peekTag() throws Refused {
    require(at < end);
    return bytes[at] & 0xFF;
  }

  /** Steps into a constructed value, and never reads past its end again. */
  void enter(int tag) throws Refused {
    int length = header(tag);
    end = at + length;
  }

  /** Reads a tag and a length, and returns the length, which is known to fit. */
  int header(int tag) throws Refused {
    require(peekTag() == tag && at + 1 < end);
    long length = bytes[at + 1] & 0xFF;
    at += 2;
    if (length >= 0x80) {
      int octets = (int) length - 0x80;
      require(octets > 0 && octets <= 4 && octets <= end - at);
      length = bits(0, octets);
    }
    require(length <= end - at);
    return (int) length;
  }

  long integer() throws Refused {
    int length = header(INTEGER);
    require(length <= Long.BYTES);
    return bits(length > 0 && bytes[at] < 0 ? -1 : 0, length);
  }

  /**
   * An unsigned number, even where the agent left out the zero that keeps it from being negative.
   */
  long unsigned(int tag) throws Refused {
    int length = header(tag);
    require(length <= Long.BYTES || (length == Long.BYTES + 1 && bytes[at] == 0));
    return bits(0, length);
  }

  byte[] octets(int tag) throws Refused {
    int length = header(tag);
    at += length;
    return Arrays.copyOfRange(bytes, at - length, at);
  }

  /** An object identifier in dotted form; one with no content is 0.0. */
  String oid() throws Refused {
    int length = header(OID);
    int stop = at + length;
    if (length == 0) {
      return "0.0";
    }
    require(bytes[stop - 1] >= 0);
    scratch.setLength(0);
    long arc = 0;
    while (at < stop) {
      byte octet = bytes[at++];
      arc = arc << 7 | (octet & 0x7F);
      require(arc <= LARGEST_ARC);
      if (octet >= 0) {
        if (scratch.length() == 0) {
          long first = Math.min(arc / 40, 2);
          scratch.append(first);
          arc -= first * 40;
        }
        scratch.append('.').append(arc);
        arc = 0;
      }
    }
    return scratch.toString();
  }

  static void require(boolean wellFormed) throws Refused {
    if (!wellFormed) {
      throw new Refused(Drop.MALFORMED);
    }
  }

  private long bits(long above, int octets) {
    long value = above;
    for (int i = 0; i < octets; i++) {
      value = value << 8 | (bytes[at++] & 0xFF);
    }
    return value;
  }
}
