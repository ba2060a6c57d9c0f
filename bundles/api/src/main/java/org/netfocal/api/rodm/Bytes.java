package org.netfocal.api.rodm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** An immutable string of bytes. */
public final class Bytes implements Comparable<Bytes> {
  public static final Bytes EMPTY = new Bytes(new byte[0]);

  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private static final Charset EBCDIC = Charset.forName("IBM500");
  private static final char SHIFT_OUT = 0x0E;

  /** Java's code page 500 does not tell this character from a line feed. */
  private static final char NEXT_LINE = 0x85;

  private final byte[] content;

  private Bytes(byte[] content) {
    this.content = content;
  }

  public static Bytes of(byte[] content) {
    return new Bytes(content.clone());
  }

  /**
   * Text as NetView holds it in bytes, as in an IndexList: EBCDIC code page 500. Text that the code
   * page lacks is a shift-out and then UTF-8.
   */
  public static Bytes ofText(String text) {
    boolean latin = text.chars().allMatch(c -> c <= 0xFF && c != SHIFT_OUT && c != NEXT_LINE);
    return new Bytes(latin ? text.getBytes(EBCDIC) : (SHIFT_OUT + text).getBytes(UTF_8));
  }

  /** Reads pairs of hexadecimal digits, in either case. */
  public static Bytes ofHex(String hex) {
    try {
      return new Bytes(HEX.parseHex(hex));
    } catch (IllegalArgumentException e) {
      throw new RodmException(
          Reason.MALFORMED_DATA, "bytes are written as pairs of hexadecimal digits");
    }
  }

  public int length() {
    return content.length;
  }

  /** One byte, from 0 to 255. */
  public int at(int index) {
    return content[index] & 0xFF;
  }

  public byte[] toArray() {
    return content.clone();
  }

  /** The reverse of {@link #ofText}. */
  public String text() {
    return content.length > 0 && content[0] == SHIFT_OUT
        ? new String(content, 1, content.length - 1, UTF_8)
        : new String(content, EBCDIC);
  }

  /** In upper case. */
  public String hex() {
    return HEX.formatHex(content);
  }

  @Override
  public int compareTo(Bytes other) {
    return Arrays.compareUnsigned(content, other.content);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bytes bytes && Arrays.equals(content, bytes.content);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(content);
  }

  @Override
  public String toString() {
    return "X'" + hex() + "'";
  }
}
