package org.netfocal.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.util.stream.Stream;

/** SNMPv2c link notifications for the community {@code public}, encoded apart from the product. */
public final class Traps {
  private static final int TRAP = 0xA7;
  private static final int INFORM = 0xA6;

  private Traps() {}

  /** The benchmark's trap. Its request id is also its uptime, which numbers it in Canzlog. */
  public static byte[] linkDown(int requestId, int ifIndex) {
    return link(TRAP, requestId, ifIndex, false, new byte[0]);
  }

  public static byte[] linkUp(int requestId, int ifIndex) {
    return link(TRAP, requestId, ifIndex, true, new byte[0]);
  }

  /** A linkDown that names its origin, an IPv4 address, in snmpTrapAddress. */
  public static byte[] linkDown(String device, int requestId, int ifIndex) throws IOException {
    return link(TRAP, requestId, ifIndex, false, origin(device));
  }

  public static byte[] linkDownInform(String device, int requestId, int ifIndex)
      throws IOException {
    return link(INFORM, requestId, ifIndex, false, origin(device));
  }

  private static byte[] origin(String device) throws IOException {
    return varbind("1.3.6.1.6.3.18.1.3.0", tlv(0x40, InetAddress.getByName(device).getAddress()));
  }

  private static byte[] link(int pdu, int requestId, int ifIndex, boolean up, byte[] more) {
    byte[] varbinds =
        tlv(
            0x30,
            varbind("1.3.6.1.2.1.1.3.0", number(0x43, requestId)),
            varbind("1.3.6.1.6.3.1.1.4.1.0", oid("1.3.6.1.6.3.1.1.5." + (up ? 4 : 3))),
            varbind("1.3.6.1.2.1.2.2.1.1." + ifIndex, number(2, ifIndex)),
            varbind("1.3.6.1.2.1.2.2.1.7." + ifIndex, number(2, 1)),
            varbind("1.3.6.1.2.1.2.2.1.8." + ifIndex, number(2, up ? 1 : 2)),
            more);
    byte[] body = tlv(pdu, number(2, requestId), number(2, 0), number(2, 0), varbinds);
    return tlv(0x30, number(2, 1), tlv(4, "public".getBytes(UTF_8)), body);
  }

  private static byte[] varbind(String oid, byte[] value) {
    return tlv(0x30, oid(oid), value);
  }

  private static byte[] number(int tag, long value) {
    return tlv(tag, BigInteger.valueOf(value).toByteArray());
  }

  private static byte[] oid(String text) {
    int[] arcs = Stream.of(text.split("\\.")).mapToInt(Integer::parseInt).toArray();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(40 * arcs[0] + arcs[1]);
    for (int i = 2; i < arcs.length; i++) {
      for (int shift = 28; shift > 0; shift -= 7) {
        if (arcs[i] >>> shift != 0) {
          out.write(0x80 | (arcs[i] >>> shift));
        }
      }
      out.write(arcs[i] & 0x7F);
    }
    return tlv(6, out.toByteArray());
  }

  private static byte[] tlv(int tag, byte[]... parts) {
    int size = Stream.of(parts).mapToInt(part -> part.length).sum();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(tag);
    if (size >= 0x80) {
      out.write(0x82);
      out.write(size >> 8);
    }
    out.write(size);
    Stream.of(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }
}
