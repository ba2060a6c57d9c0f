package org.netfocal.gmfhs.internal.devices;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.UUID;

/** Makes a legal RODM object name of a display name that begins with an address. */
final class ObjectNames {
  private static final int LONGEST = 254;
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private ObjectNames() {}

  /**
   * A blank becomes an underscore and a colon a dash, as in {@code 2001-db8--1_if_7}. Whatever else
   * is no letter, digit or period is escaped as in a URL, so that different names stay different.
   */
  static String of(String displayName) {
    StringBuilder name = new StringBuilder(displayName.length() + 1);
    for (byte next : displayName.getBytes(UTF_8)) {
      if (name.isEmpty() && !isAlphanumeric(next)) {
        // A name must begin with a letter or digit, and 0::1 is the same address as ::1.
        name.append('0');
      }
      if (isAlphanumeric(next) || next == '.') {
        name.append((char) next);
      } else if (next == ' ') {
        name.append('_');
      } else if (next == ':') {
        name.append('-');
      } else {
        name.append('%').append(HEX.toHexDigits(next));
      }
    }
    if (name.length() <= LONGEST) {
      return name.toString();
    }
    String digest = "#" + UUID.nameUUIDFromBytes(displayName.getBytes(UTF_8));
    return name.substring(0, LONGEST - digest.length()) + digest;
  }

  private static boolean isAlphanumeric(byte ascii) {
    return ascii > 0 && Character.isLetterOrDigit(ascii);
  }
}
