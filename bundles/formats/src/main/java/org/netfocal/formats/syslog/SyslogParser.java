package org.netfocal.formats.syslog;

import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.message.Message;
import org.netfocal.formats.text.Octets;

/** Turns any bytes into a message, and never fails. Safe for any number of threads. */
public final class SyslogParser {
  private static final int HIGHEST_PRIORITY = 191;
  private static final List<String> FACILITIES =
      List.of(
          ("kern user mail daemon auth syslog lpr news uucp cron authpriv ftp ntp audit alert clock "
                  + "local0 local1 local2 local3 local4 local5 local6 local7")
              .split(" "));

  private final ZoneId zone;

  /** Reads timestamps that name no zone in the given one. */
  public SyslogParser(ZoneId zone) {
    this.zone = zone;
  }

  /**
   * Parses one datagram or frame. What fits no format is kept whole as the text.
   *
   * @param received gives the year to a timestamp that has none
   * @param sender the address it came from, which is the host unless the message names one
   */
  public Message parse(byte[] bytes, Instant received, String sender) {
    int end = bytes.length;
    while (end > 0 && (bytes[end - 1] == '\n' || bytes[end - 1] == '\r' || bytes[end - 1] == 0)) {
      end--;
    }
    Cursor in = new Cursor(Octets.text(bytes, 0, end));
    skipByteOrderMark(in);
    int priority = priority(in);
    Header header = header(in, received, priority >= 0);
    skipByteOrderMark(in);
    if (header.app == null && header.msgid == null && priority >= 0) {
      CiscoForm.takeMnemonic(in, header);
    }
    return new Message(
        Message.Source.SYSLOG,
        header.time,
        header.host == null ? sender : header.host,
        header.app,
        priority >= 0 ? Integer.valueOf(priority & 7) : header.severity,
        in.text.substring(in.at),
        header.structuredData,
        null,
        attributes(header, priority, sender));
  }

  private Header header(Cursor in, Instant received, boolean hasPriority) {
    int from = in.at;
    Header header = Rfc5424Form.take(in, received, zone);
    if (header != null && (hasPriority || header.time != null)) {
      return header;
    }
    in.at = from;
    header = CiscoForm.take(in, received, zone);
    if (header != null) {
      return header;
    }
    in.at = from;
    header = BsdForm.take(in, received, zone);
    // Without a priority it may be any line of text, so ask for more proof before taking it apart.
    if (hasPriority || (header.time != null && header.app != null)) {
      return header;
    }
    in.at = from;
    return new Header();
  }

  private static int priority(Cursor in) {
    int from = in.at;
    in.skipBlanks();
    int priority = in.skip('<') ? in.number(1, 3) : -1;
    if (priority >= 0 && priority <= HIGHEST_PRIORITY && in.skip('>')) {
      return priority;
    }
    in.at = from;
    return -1;
  }

  /** The second form is the mark before a text that then turns out to be Latin-1. */
  private static void skipByteOrderMark(Cursor in) {
    if (!in.skip('\uFEFF')) {
      in.skip("\u00EF\u00BB\u00BF");
    }
  }

  private static Map<String, String> attributes(Header header, int priority, String sender) {
    Map<String, String> attributes = new HashMap<>();
    attributes.put("sender", sender);
    putPresent(attributes, "facility", priority < 0 ? null : FACILITIES.get(priority >> 3));
    putPresent(attributes, "pid", header.pid);
    putPresent(attributes, "msgid", header.msgid);
    putPresent(attributes, "sequence", header.sequence);
    putPresent(attributes, "process", header.process);
    return attributes;
  }

  private static void putPresent(Map<String, String> map, String name, @Nullable String value) {
    if (value != null) {
      map.put(name, value);
    }
  }
}
