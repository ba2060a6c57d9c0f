package org.netfocal.formats.syslog;

import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** {@code TIMESTAMP HOSTNAME TAG[PID]: TEXT} of RFC 3164, any part of which devices leave out. */
final class BsdForm {
  private static final int LONGEST_TAG = 128;
  private static final int LONGEST_HOST = 255;

  private BsdForm() {}

  /** Takes as much of the header as there is, which may be nothing. */
  static Header take(Cursor in, Instant received, ZoneId zone) {
    Header header = new Header();
    int from = in.at;
    in.skipBlanks();
    Timestamp stamp = Timestamp.take(in, false);
    if (stamp == null) {
      stamp = afterCiscoCounter(in, header);
    }
    if (stamp == null) {
      in.at = from;
      header = new Header();
      withoutTimestamp(in, header);
      return header;
    }
    header.time = stamp.resolve(received, zone);
    boolean hostMayFollow = !in.skip(':') && header.host == null;
    in.skipBlanks();
    if (hostMayFollow) {
      host(in, header);
    }
    tag(in, header);
    return header;
  }

  /** Whether the text from here up to an index has the shape of a host name or an address. */
  static boolean isHost(Cursor in, int end) {
    int colons = 0;
    boolean hexadecimal = true;
    for (int i = in.at; i < end; i++) {
      char c = in.charAt(i);
      if (c == ':') {
        colons++;
      } else if (c == '%' && colons > 1 && hexadecimal) {
        break;
      } else if (Character.isLetterOrDigit(c) || c == '.' || c == '-' || c == '_') {
        hexadecimal &= c == '.' || Character.digit(c, 16) >= 0;
      } else {
        return false;
      }
    }
    return end > in.at
        && end - in.at <= LONGEST_HOST
        && (colons == 0 || (colons > 1 && hexadecimal));
  }

  /** IOS sends debug output with its counters and origin, but with no mnemonic. */
  private static @Nullable Timestamp afterCiscoCounter(Cursor in, Header header) {
    for (int field = 0; field < 3; field++) {
      int colon = in.wordEnd() - 1;
      if (colon < in.at || in.charAt(colon) != ':') {
        return null;
      } else if (in.at + in.digits() == colon) {
        header.sequence = colon == in.at ? null : in.takeUpTo(colon);
      } else if (field > 0 && isHost(in, colon)) {
        header.host = in.takeUpTo(colon);
      } else {
        return null;
      }
      in.at++;
      in.skipBlanks();
      Timestamp stamp = Timestamp.take(in, true);
      if (stamp != null) {
        return stamp;
      }
    }
    return null;
  }

  /** With no timestamp to anchor it, a first word is a host only before a tag with a pid. */
  private static void withoutTimestamp(Cursor in, Header header) {
    int from = in.at;
    int counterEnd = from + in.digits();
    if (counterEnd > from && in.text.startsWith(": ", counterEnd)) {
      // The further lines of an IOS message, such as a traceback, have only their counter.
      header.sequence = in.takeUpTo(counterEnd);
      in.skip(": ");
    } else if (!tag(in, header)) {
      host(in, header);
      if (!tag(in, header) || header.pid == null) {
        in.at = from;
        header.host = null;
        header.app = null;
      }
    }
  }

  private static void host(Cursor in, Header header) {
    int from = in.at;
    boolean relayedByAix = in.skip("Message forwarded from ");
    int end = relayedByAix ? in.wordEnd() - 1 : in.wordEnd();
    if (end >= in.text.length() || !isHost(in, end) || isDaemonsOwnText(in)) {
      in.at = from;
      return;
    }
    String host = in.takeUpTo(end);
    header.host = host.equals("-") ? null : host;
    in.skipBlanks();
    in.skip(": ");
  }

  /** A syslog daemon that leaves out the host writes these with no tag either. */
  private static boolean isDaemonsOwnText(Cursor in) {
    return in.text.startsWith("last message repeated ", in.at)
        || in.text.startsWith("syslogd ", in.at)
        || in.text.startsWith("-- MARK --", in.at);
  }

  private static boolean tag(Cursor in, Header header) {
    int nameEnd = in.at;
    for (char c = in.peek(); c > ' ' && c != ':' && c != '[' && c != '='; c = in.charAt(nameEnd)) {
      nameEnd++;
    }
    if (nameEnd == in.at || nameEnd - in.at > LONGEST_TAG) {
      return false;
    }
    char next = in.charAt(nameEnd + 1);
    if (in.charAt(nameEnd) == '[') {
      int close = in.text.indexOf(']', nameEnd);
      if (close < 0
          || close > in.wordEnd()
          || (in.charAt(close + 1) > ' ' && in.charAt(close + 1) != ':')) {
        return false;
      }
      header.app = in.takeUpTo(nameEnd);
      header.pid = close == nameEnd + 1 ? null : in.text.substring(nameEnd + 1, close);
      in.at = close + 1;
    } else if (in.charAt(nameEnd) == ':' && !Cursor.isDigit(next) && next != '/' && next != '\\') {
      // The exceptions are times, URLs, Windows paths and the like of CEF:0.
      header.app = in.takeUpTo(nameEnd);
    } else {
      return false;
    }
    in.skip(':');
    in.skip(' ');
    return true;
  }
}
