package org.netfocal.rodm.internal.function;

import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;

/** Checks the identifier and the length of a BER element, and leaves its content alone. */
final class BerRules {
  private static final int LONG_TAG = 0x1F;
  private static final int MORE = 0x80;

  private BerRules() {}

  static Bytes check(Bytes ber) {
    if (ber.length() == 0) {
      return ber;
    }
    int at = 1;
    if ((ber.at(0) & LONG_TAG) == LONG_TAG) {
      while ((octet(ber, at) & MORE) != 0) {
        at++;
      }
      at++;
    }
    int first = octet(ber, at++);
    long standard = first < MORE ? first : 0;
    // NetView's manual adds the bytes of a long length together, and X.690 reads them as one
    // number.
    long summed = standard;
    for (int left = first < MORE ? 0 : first - MORE; left > 0; left--) {
      int next = octet(ber, at++);
      standard = Math.min(Integer.MAX_VALUE, (standard << 8) | next);
      summed += next;
    }
    int content = ber.length() - at;
    if (content != standard && content != summed) {
      throw new RodmException(
          Reason.MALFORMED_DATA,
          "the BERVar's header gives " + standard + " bytes of content, but it has " + content);
    }
    return ber;
  }

  private static int octet(Bytes ber, int at) {
    if (at >= ber.length()) {
      throw new RodmException(Reason.MALFORMED_DATA, "the BERVar ends inside its header");
    }
    return ber.at(at);
  }
}
