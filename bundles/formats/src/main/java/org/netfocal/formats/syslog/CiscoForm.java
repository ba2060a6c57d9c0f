package org.netfocal.formats.syslog;

import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * A mnemonic such as {@code %LINK-3-UPDOWN:}, after whichever counters, origin, timestamps, card
 * and process the device and its relays were set to send. IOS, IOS XR, NX-OS and ASA order these
 * differently, so each is known by its shape.
 */
final class CiscoForm {
  private static final int LONGEST_HEADER = 256;

  private final Cursor in;
  private final Header header = new Header();
  private @Nullable Timestamp stamp;
  private boolean hostMayFollow = true;

  private CiscoForm(Cursor in) {
    this.in = in;
  }

  /** Takes the header, or returns null if the message is not of this form. */
  static @Nullable Header take(Cursor in, Instant received, ZoneId zone) {
    int percent = in.at;
    while (!isMark(in.charAt(percent))) {
      if (++percent > Math.min(LONGEST_HEADER, in.text.length())) {
        return null;
      }
    }
    CiscoForm form = new CiscoForm(in);
    int from = in.at;
    in.at = percent;
    if (!takeMnemonic(in, form.header)) {
      return null;
    }
    int text = in.at;
    in.at = from;
    if (!form.fieldsUpTo(percent)) {
      return null;
    }
    in.at = text;
    form.header.time = form.stamp == null ? null : form.stamp.resolve(received, zone);
    return form.header;
  }

  /** Takes {@code %FACILITY-SEVERITY-NAME:} as the app, or stays. */
  static boolean takeMnemonic(Cursor in, Header header) {
    if (!isMark(in.peek()) || !Cursor.isLetter(in.charAt(in.at + 1))) {
      return false;
    }
    int end = in.at + 1;
    char severity = 0;
    for (char c = in.charAt(end); isMnemonicPart(c); c = in.charAt(++end)) {
      if (c == '-' && in.charAt(end - 2) == '-') {
        severity = in.charAt(end - 1);
      }
    }
    int colon = in.charAt(end) == ' ' ? end + 1 : end;
    boolean numbered = severity >= '0' && severity <= '7';
    if (in.charAt(colon) != ':') {
      // Without its colon, only the commonest shape is proof enough.
      if (!numbered || colon == end || in.peek() != '%') {
        return false;
      }
      colon = end;
    } else if (severity == 0) {
      return false;
    }
    header.app = in.text.substring(in.at + 1, end);
    // The small-business switches have a letter here.
    header.severity = numbered ? severity - '0' : null;
    in.at = colon + 1;
    in.skipBlanks();
    return true;
  }

  /** Some releases of the wireless controllers write a number sign. */
  private static boolean isMark(char c) {
    return c == '%' || c == '#';
  }

  private static boolean isMnemonicPart(char c) {
    return Cursor.isLetter(c) || Cursor.isDigit(c) || c == '-' || c == '_';
  }

  private boolean fieldsUpTo(int mnemonic) {
    boolean afterColon = false;
    while (in.at < mnemonic) {
      if (in.skip(':')) {
        afterColon = true;
      } else if (in.peek() == '[') {
        // A session id or sequence number as structured data, which IOS puts among its counters.
        header.structuredData = StructuredData.take(in);
        if (in.peek() == '[') {
          return false;
        }
      } else if (!in.skipBlanks()) {
        Timestamp found = Timestamp.take(in, afterColon);
        if (found != null) {
          stamp = found;
          hostMayFollow &= in.peek() != ':';
        } else if (!word(Math.min(in.wordEnd(), mnemonic))) {
          return false;
        }
      }
    }
    return in.at == mnemonic;
  }

  private boolean word(int wordEnd) {
    int slash = in.text.indexOf('/', in.at);
    int colon = in.text.indexOf(':', in.at);
    if (slash >= 0 && slash < colon && colon < wordEnd) {
      // A card of IOS XR, such as RP/0/RSP0/CPU0:, with no blank before the timestamp.
      in.at = colon;
      return true;
    }
    boolean endsInColon = in.charAt(wordEnd - 1) == ':';
    int end = endsInColon ? wordEnd - 1 : wordEnd;
    boolean labelled = endsInColon || in.charAt(wordEnd + 1) == ':';
    if (labelled && in.at + in.digits() == end) {
      header.sequence = in.takeUpTo(end);
    } else if (labelled && isUptime(in.text.substring(in.at, end))) {
      in.at = end;
      hostMayFollow = false;
    } else if (hostMayFollow && header.host == null && BsdForm.isHost(in, end)) {
      header.host = in.takeUpTo(end);
    } else if (labelled) {
      header.process = in.takeUpTo(end);
      hostMayFollow = false;
    } else {
      return false;
    }
    return true;
  }

  /** Such as 00:20:10, 3d04h or 2y10w. */
  private static boolean isUptime(String word) {
    if (word.length() > 12 || !Cursor.isDigit(word.charAt(0)) || word.contains("::")) {
      return false;
    }
    return word.chars().allMatch(c -> Cursor.isDigit((char) c) || "ywdh:".indexOf(c) >= 0);
  }
}
