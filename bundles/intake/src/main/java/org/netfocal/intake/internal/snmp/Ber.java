package org.netfocal.intake.internal.snmp;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.stream.Stream;
import org.snmp4j.asn1.BER;

/** Builds the few small messages that a receiver sends. */
final class Ber {
  private Ber() {}

  static byte[] value(int tag, byte[]... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      BER.encodeHeader(out, tag, Stream.of(parts).mapToInt(part -> part.length).sum());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Stream.of(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }

  static byte[] sequence(byte[]... parts) {
    return value(BerReader.SEQUENCE, parts);
  }

  static byte[] octets(byte[] content) {
    return value(BerReader.OCTET_STRING, content);
  }

  static byte[] integer(long number) {
    return number(BerReader.INTEGER, number);
  }

  static byte[] number(int tag, long number) {
    return value(tag, BigInteger.valueOf(number).toByteArray());
  }

  /** A PDU that reports no error. */
  static byte[] pdu(int tag, long requestId, byte[] varbindList) {
    return value(tag, integer(requestId), integer(0), integer(0), varbindList);
  }
}
