package org.netfocal.intake.internal;

import java.time.Instant;
import java.time.ZoneId;
import org.netfocal.api.message.Message;
import org.netfocal.formats.syslog.SyslogParser;
import org.netfocal.intake.internal.flow.Arrival;
import org.netfocal.intake.internal.flow.Decoder;
import org.netfocal.intake.internal.flow.Drop;
import org.netfocal.intake.internal.flow.Drops;
import org.netfocal.intake.internal.flow.Work;

/** Makes a message of every syslog datagram or frame that holds any text. */
final class SyslogDecoder implements Decoder {
  private static final int ESCAPE = 0x1B;

  private final SyslogParser parser;
  private final Drops drops;

  SyslogDecoder(ZoneId zone, Drops drops) {
    this.parser = new SyslogParser(zone);
    this.drops = drops;
  }

  @Override
  public void decode(Arrival arrival, Instant received, Work work) {
    if (isBlank(arrival.bytes())) {
      drops.add(Drop.EMPTY, arrival.sender().host());
      return;
    }
    Message message = parser.parse(arrival.bytes(), received, arrival.sender().host());
    if (message.severity() == null && isNoise(arrival.bytes())) {
      drops.add(Drop.BINARY, arrival.sender().host());
    } else {
      work.messages().add(message);
    }
  }

  /** Text in any code page has next to no control codes; one random byte in ten is one. */
  private static boolean isNoise(byte[] bytes) {
    int controls = 0;
    int printable = 0;
    for (byte octet : bytes) {
      if (octet >= ' ' || Character.isWhitespace(octet)) {
        printable++;
      } else if (octet > 0 && octet != ESCAPE) {
        controls++;
      }
    }
    return controls > 2 && controls * 40 > bytes.length && printable * 5 < bytes.length * 3;
  }

  private static boolean isBlank(byte[] bytes) {
    for (byte octet : bytes) {
      if (octet != 0 && !Character.isWhitespace(octet)) {
        return false;
      }
    }
    return true;
  }
}
