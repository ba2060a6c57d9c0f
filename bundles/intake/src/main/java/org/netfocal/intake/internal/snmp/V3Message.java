package org.netfocal.intake.internal.snmp;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * The envelope of an SNMPv3 message with user-based security: RFC 3412, section 6, and RFC 3414.
 */
final class V3Message {
  static final int AUTHENTICATED = 1;
  static final int ENCRYPTED = 2;

  private static final int REPORTABLE = 4;
  private static final int USER_BASED_SECURITY = 3;
  private static final int LONGEST_NAME = 32;

  final long id;
  final byte[] engineId;
  final long boots;
  final long time;
  final byte[] user;
  final int digestAt;
  final int digestLength;
  final byte[] salt;

  /** Stands at the scoped PDU, which may be encrypted. */
  final BerReader body;

  /** Where the message ends; some agents pad the datagram. */
  final int length;

  private final int flags;

  private V3Message(BerReader in) throws Refused {
    length = in.end();
    in.header(BerReader.SEQUENCE);
    id = in.integer();
    in.integer();
    byte[] flagOctets = in.octets(BerReader.OCTET_STRING);
    BerReader.require(flagOctets.length == 1 && in.integer() == USER_BASED_SECURITY);
    flags = flagOctets[0];
    in.header(BerReader.OCTET_STRING);
    in.header(BerReader.SEQUENCE);
    engineId = in.octets(BerReader.OCTET_STRING);
    boots = in.unsigned(BerReader.INTEGER);
    time = in.unsigned(BerReader.INTEGER);
    user = in.octets(BerReader.OCTET_STRING);
    digestLength = in.octets(BerReader.OCTET_STRING).length;
    digestAt = in.position() - digestLength;
    salt = in.octets(BerReader.OCTET_STRING);
    body = in;
  }

  /** Reads from just after the version. */
  static V3Message read(BerReader in) throws Refused {
    V3Message message = new V3Message(in);
    BerReader.require(
        message.level() != ENCRYPTED
            && message.engineId.length <= LONGEST_NAME
            && message.user.length <= LONGEST_NAME);
    return message;
  }

  /** {@link #AUTHENTICATED} and {@link #ENCRYPTED}, as they apply. */
  int level() {
    return flags & (AUTHENTICATED | ENCRYPTED);
  }

  boolean isReportable() {
    return (flags & REPORTABLE) != 0;
  }

  /** The first step before an inform, by which a device learns our engine id. */
  boolean isDiscovery() {
    return engineId.length == 0 && isReportable();
  }

  /** The second step, by which it learns our clock. */
  boolean asksForTime() {
    return boots == 0 && time == 0 && isReportable();
  }

  String userName() {
    return new String(user, UTF_8);
  }

  /** The request id where it can be read without a key, which a report then repeats. */
  long visibleRequestId() {
    if ((flags & ENCRYPTED) != 0) {
      return Integer.MAX_VALUE;
    }
    try {
      body.enter(BerReader.SEQUENCE);
      body.octets(BerReader.OCTET_STRING);
      body.octets(BerReader.OCTET_STRING);
      body.enter(body.peekTag());
      return body.integer();
    } catch (Refused e) {
      return Integer.MAX_VALUE;
    }
  }
}
