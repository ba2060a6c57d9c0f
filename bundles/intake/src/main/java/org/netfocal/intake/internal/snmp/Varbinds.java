package org.netfocal.intake.internal.snmp;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.netfocal.api.message.Varbind;
import org.netfocal.formats.text.Octets;

/** Reads variables as text, with no MIB. */
final class Varbinds {
  static final String IP_ADDRESS = "IpAddress";
  static final String OID = "OBJECT IDENTIFIER";
  static final String TIME_TICKS = "TimeTicks";

  private static final HexFormat WITH_COLONS = HexFormat.ofDelimiter(":");

  private Varbinds() {}

  static List<Varbind> readList(BerReader in) throws Refused {
    in.enter(BerReader.SEQUENCE);
    List<Varbind> varbinds = new ArrayList<>();
    while (in.hasMore()) {
      int length = in.header(BerReader.SEQUENCE);
      int end = in.position() + length;
      varbinds.add(value(in.oid(), in));
      BerReader.require(in.position() == end);
    }
    return varbinds;
  }

  static Varbind value(String oid, BerReader in) throws Refused {
    int tag = in.peekTag();
    return switch (tag) {
      case BerReader.INTEGER -> new Varbind(oid, "INTEGER", Long.toString(in.integer()), null);
      case BerReader.OID -> new Varbind(oid, OID, in.oid(), null);
      case BerReader.COUNTER32 -> unsigned(oid, "Counter32", in.unsigned(tag));
      case BerReader.GAUGE32 -> unsigned(oid, "Gauge32", in.unsigned(tag));
      case BerReader.TIME_TICKS -> unsigned(oid, TIME_TICKS, in.unsigned(tag));
      case BerReader.COUNTER64 -> unsigned(oid, "Counter64", in.unsigned(tag));
      case BerReader.OCTET_STRING -> octetString(oid, in.octets(tag));
      case BerReader.IP_ADDRESS -> address(oid, in.octets(tag));
      case BerReader.OPAQUE -> binary(oid, "Opaque", in.octets(tag));
      case BerReader.NULL -> absent(oid, "NULL", in.octets(tag));
      case 0x80 -> absent(oid, "noSuchObject", in.octets(tag));
      case 0x81 -> absent(oid, "noSuchInstance", in.octets(tag));
      case 0x82 -> absent(oid, "endOfMibView", in.octets(tag));
      default -> binary(oid, "tag 0x%02x".formatted(tag), in.octets(tag));
    };
  }

  private static Varbind unsigned(String oid, String type, long value) {
    return new Varbind(oid, type, Long.toUnsignedString(value), null);
  }

  private static Varbind absent(String oid, String type, byte[] content) {
    return content.length == 0 ? new Varbind(oid, type, "", null) : binary(oid, type, content);
  }

  private static Varbind address(String oid, byte[] octets) {
    if (octets.length != 4) {
      return binary(oid, IP_ADDRESS, octets);
    }
    String dotted =
        (octets[0] & 0xFF)
            + "."
            + (octets[1] & 0xFF)
            + "."
            + (octets[2] & 0xFF)
            + "."
            + (octets[3] & 0xFF);
    return new Varbind(oid, IP_ADDRESS, dotted, null);
  }

  private static Varbind octetString(String oid, byte[] octets) {
    int length = octets.length;
    // Agents written in C often send a string's terminator too.
    if (length > 1 && octets[length - 1] == 0) {
      length--;
    }
    String value =
        isText(octets, length) ? Octets.text(octets, 0, length) : WITH_COLONS.formatHex(octets);
    return new Varbind(oid, "OCTET STRING", value, HexFormat.of().formatHex(octets));
  }

  private static Varbind binary(String oid, String type, byte[] octets) {
    return new Varbind(oid, type, WITH_COLONS.formatHex(octets), HexFormat.of().formatHex(octets));
  }

  /** UTF-8, or Latin-1 with the few accents that words have; a MAC address is rarely either. */
  private static boolean isText(byte[] octets, int length) {
    int high = 0;
    for (int i = 0; i < length; i++) {
      byte octet = octets[i];
      if (octet < 0) {
        high++;
      } else if (octet == 0x7F
          || (octet < ' ' && octet != '\t' && octet != '\n' && octet != '\r')) {
        return false;
      }
    }
    return high == 0 || (length > 6 && high * 4 <= length) || Octets.isUtf8(octets, 0, length);
  }
}
