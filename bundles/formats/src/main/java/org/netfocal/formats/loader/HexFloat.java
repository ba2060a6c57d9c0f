package org.netfocal.formats.loader;

import java.util.OptionalLong;

/**
 * Whole numbers in IBM's long hexadecimal floating point, the form of a TIMESTAMP: a sign, a power
 * of 16 in excess of 64, and a fraction of 14 hex digits.
 */
public final class HexFloat {
  private static final int FRACTION_BITS = 56;
  private static final int FRACTION_DIGITS = 14;
  private static final int BIAS = 64;

  private HexFloat() {}

  /** The nearest whole number, or empty if that has more than 14 hex digits. */
  public static OptionalLong toWhole(long bits) {
    long fraction = bits & ((1L << FRACTION_BITS) - 1);
    int exponent = (int) (bits >>> FRACTION_BITS & 0x7F) - BIAS;
    if (fraction == 0 || exponent < 0) {
      return OptionalLong.of(0);
    }
    if (exponent > FRACTION_DIGITS) {
      return OptionalLong.empty();
    }
    int shift = 4 * (FRACTION_DIGITS - exponent);
    long whole = shift == 0 ? fraction : (fraction + (1L << (shift - 1))) >>> shift;
    return OptionalLong.of(bits < 0 ? -whole : whole);
  }

  /** The normalised form, which is exact up to 14 hex digits. */
  public static long fromWhole(long whole) {
    if (whole == 0) {
      return 0;
    }
    long size = Math.abs(whole);
    int digits = (Long.SIZE - Long.numberOfLeadingZeros(size) + 3) / 4;
    int shift = 4 * (FRACTION_DIGITS - digits);
    long fraction = shift >= 0 ? size << shift : size >>> -shift;
    return (whole & Long.MIN_VALUE) | (long) (BIAS + digits) << FRACTION_BITS | fraction;
  }
}
