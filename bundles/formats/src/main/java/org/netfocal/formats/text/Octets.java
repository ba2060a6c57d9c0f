package org.netfocal.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** Reads bytes that name no encoding: as UTF-8 where they are that, or else as Windows-1252. */
public final class Octets {
  private static final char REPLACEMENT = '\uFFFD';
  private static final char[] WESTERN = western();

  private Octets() {}

  /** The text of a range of bytes. No byte is dropped or replaced by a placeholder. */
  public static String text(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, UTF_8);
    return text.indexOf(REPLACEMENT) < 0 ? text : repaired(bytes, from, to);
  }

  /** Whether a range of bytes is well-formed UTF-8. */
  public static boolean isUtf8(byte[] bytes, int from, int to) {
    return !UTF_8
        .newDecoder()
        .decode(ByteBuffer.wrap(bytes, from, to - from), CharBuffer.allocate(to - from), true)
        .isError();
  }

  /**
   * Western text can hold a valid UTF-8 sequence by chance, and UTF-8 can hold a stray byte, as
   * when a relay cuts a message. The majority of the line decides which this is.
   */
  private static String repaired(byte[] bytes, int from, int to) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
    CharBuffer out = CharBuffer.allocate(to - from);
    int strays = 0;
    while (decoder.decode(in, out, true).isError()) {
      out.put(WESTERN[in.get() & 0xFF]);
      strays++;
    }
    out.flip();
    long sequences = out.chars().filter(c -> c > 0x7F).count() - strays;
    if (sequences >= strays) {
      return out.toString();
    }
    out.clear();
    for (int i = from; i < to; i++) {
      out.put(WESTERN[bytes[i] & 0xFF]);
    }
    return out.flip().toString();
  }

  /** Windows-1252, with its five unassigned bytes as in Latin-1. */
  private static char[] western() {
    Charset windows = Charset.forName("windows-1252");
    char[] table = new char[256];
    for (int i = 0; i < table.length; i++) {
      char c = new String(new byte[] {(byte) i}, windows).charAt(0);
      table[i] = c == REPLACEMENT ? (char) i : c;
    }
    return table;
  }
}
