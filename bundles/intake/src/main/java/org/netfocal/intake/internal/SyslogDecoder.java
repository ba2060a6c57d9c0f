package org.netfocal.intake.internal;

import java.time.Instant;
import java.time.ZoneId;
import org.netfocal.formats.syslog.SyslogParser;
import org.netfocal.intake.internal.flow.Arrival;
import org.netfocal.intake.internal.flow.Decoder;
import org.netfocal.intake.internal.flow.Drop;
import org.netfocal.intake.internal.flow.Drops;
import org.netfocal.intake.internal.flow.Work;

/** Makes a message of every syslog datagram or frame that holds anything. */
final class SyslogDecoder implements Decoder {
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
    } else {
      work.messages().add(parser.parse(arrival.bytes(), received, arrival.sender().host()));
    }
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
