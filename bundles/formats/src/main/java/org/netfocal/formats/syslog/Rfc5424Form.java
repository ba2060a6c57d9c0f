package org.netfocal.formats.syslog;

import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** {@code 1 TIMESTAMP HOSTNAME APP-NAME PROCID MSGID STRUCTURED-DATA MSG}. */
final class Rfc5424Form {
  private Rfc5424Form() {}

  /** Takes the header, or returns null if the message is not of this form. */
  static @Nullable Header take(Cursor in, Instant received, ZoneId zone) {
    if (!in.skip("1 ")) {
      return null;
    }
    Header header = new Header();
    if (in.digits() == 10) {
      return epochAndHost(in, header);
    }
    if (!in.skip('-')) {
      Timestamp stamp = Timestamp.take(in, false);
      if (stamp == null) {
        return null;
      }
      header.time = stamp.resolve(received, zone);
    }
    if (in.peek() != ' ') {
      return null;
    }
    header.host = field(in);
    header.app = field(in);
    header.pid = field(in);
    if (in.atEnd()) {
      return null;
    }
    header.msgid = field(in);
    in.skipBlanks();
    if (in.peek() == '-' && in.wordEnd() == in.at + 1) {
      in.at++;
    } else {
      header.structuredData = StructuredData.take(in);
    }
    in.skip(' ');
    return header;
  }

  /** Meraki follows the version with seconds since 1970 and the host, and nothing else. */
  private static @Nullable Header epochAndHost(Cursor in, Header header) {
    long millis = Long.parseLong(in.takeUpTo(in.at + 10)) * 1000;
    if (!in.skip('.')) {
      return null;
    }
    for (long scale = 100; Cursor.isDigit(in.peek()); scale /= 10) {
      millis += (in.charAt(in.at++) - '0') * scale;
    }
    header.time = Instant.ofEpochMilli(millis);
    header.host = field(in);
    return in.skip(' ') ? header : null;
  }

  private static @Nullable String field(Cursor in) {
    in.skipBlanks();
    String field = in.takeUpTo(in.wordEnd());
    return field.isEmpty() || field.equals("-") ? null : field;
  }
}
