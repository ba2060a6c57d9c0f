package org.netfocal.formats.log;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Separates an MVS message from the marks that a console puts before it, so that its id comes
 * first.
 */
final class ConsoleText {
  static final char NO_BREAK_SPACE = 0xA0;

  /** An asterisk or at sign asks for action, and a plus sign shows an unauthorized program. */
  private static final Pattern MARKED =
      Pattern.compile("([*@+]{1,2})(?:(\\d{2,4}) +\\+?)?(?=[A-Z$][A-Z0-9$#@]{3})");

  private static final Pattern REPLY_ID = Pattern.compile("[*@]?(\\d{1,4}) +");

  private ConsoleText() {}

  /** A log copied from a browser or a mail has no-break spaces, which a console never writes. */
  static String withBlanks(String line) {
    return line.replace(NO_BREAK_SPACE, ' ');
  }

  /** The text alone; its marks go to the attributes {@code flag} and {@code replyId}. */
  static String unmarked(String marked, boolean awaitsReply, Map<String, String> attributes) {
    String text = marked.strip();
    Matcher marks = MARKED.matcher(text);
    if (marks.lookingAt() && !marks.group(1).equals("**")) {
      attributes.put("flag", marks.group(1));
      if (marks.group(2) != null) {
        attributes.put("replyId", marks.group(2));
      }
      return text.substring(marks.end());
    }
    Matcher reply = REPLY_ID.matcher(text);
    if (awaitsReply && reply.lookingAt()) {
      attributes.put("replyId", reply.group(1));
      return text.substring(reply.end());
    }
    return text;
  }
}
