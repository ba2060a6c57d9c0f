package org.netfocal.rodm.internal.function;

import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.formats.display.Display;

/** The rules for the names of classes, fields, objects, methods, users and queues. */
final class Names {
  static final int MAX_SHORT = 64;
  static final int MAX_OBJECT = 254;
  static final int MAX_TOKEN = 8;

  private static final String RESERVED_PREFIX = "EKG_";
  private static final String SHORT_SPECIALS = "_@#.";
  private static final String OBJECT_SPECIALS = "#@.,:;?()'\"-_&+%*=<>/";

  private Names() {}

  static void checkClass(String name, boolean strict) {
    check(name, "class", Reason.BAD_CLASS_NAME, MAX_SHORT, strict ? SHORT_SPECIALS : null);
    refuseReserved(name, "class", Reason.BAD_CLASS_NAME);
  }

  static void checkField(String name, boolean strict) {
    check(name, "field", Reason.BAD_FIELD_NAME, MAX_SHORT, strict ? SHORT_SPECIALS : null);
  }

  static void checkObject(String name, boolean strict) {
    check(name, "object", Reason.BAD_OBJECT_NAME, MAX_OBJECT, strict ? OBJECT_SPECIALS : null);
    refuseReserved(name, "object", Reason.BAD_OBJECT_NAME);
  }

  static void checkMethod(String name) {
    check(name, "method", Reason.BAD_METHOD_NAME, MAX_TOKEN, "_@#$");
  }

  static void checkUser(String name) {
    check(name, "user", Reason.BAD_OBJECT_NAME, MAX_SHORT, null);
  }

  static void checkQueue(String name) {
    check(name, "queue", Reason.BAD_QUEUE_NAME, MAX_TOKEN, "_@#$-");
  }

  /** Any text, made fit for a message. */
  static String shown(Object name) {
    String text = name.toString();
    int most = MAX_SHORT + MAX_OBJECT + 1;
    return Display.printable(text.length() > most ? text.substring(0, most) + "..." : text);
  }

  /** With no {@code specials}, anything goes but blanks, controls and a leading number sign. */
  private static void check(
      String name, String what, Reason reason, int longest, @Nullable String specials) {
    if (name.isEmpty() || name.length() > longest) {
      throw new RodmException(
          reason,
          what
              + " name '"
              + shown(name)
              + "' has "
              + name.length()
              + " characters; give 1 to "
              + longest);
    }
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean allowed =
          specials == null
              ? c != ' ' && !Character.isISOControl(c) && (i > 0 || c != '#')
              : (c < 0x80 && Character.isLetterOrDigit(c)) || (i > 0 && specials.indexOf(c) >= 0);
      if (!allowed) {
        throw new RodmException(
            reason,
            what
                + " name '"
                + shown(name)
                + "' cannot have '"
                + shown(c)
                + "' as character "
                + (i + 1));
      }
    }
    if (specials == null && !ValueRules.isWellFormed(name)) {
      throw new RodmException(
          reason, what + " name '" + shown(name) + "' holds half a surrogate pair");
    }
  }

  private static void refuseReserved(String name, String what, Reason reason) {
    if (name.startsWith(RESERVED_PREFIX)) {
      throw new RodmException(
          reason,
          what
              + " name "
              + shown(name)
              + " starts with "
              + RESERVED_PREFIX
              + ", which is reserved");
    }
  }
}
