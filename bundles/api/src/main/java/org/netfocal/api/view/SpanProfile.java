package org.netfocal.api.view;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.LimitExceededException;

/**
 * What span of control allows one user.
 *
 * @param ngmfvspn four letters. First, what is checked: {@code N} nothing, {@code V} views, {@code
 *     R} resources or {@code A} both. Then {@code Y} or {@code N} for whether a hidden resource
 *     leaves a null node or link, whether a view says that some are hidden, and whether the view
 *     list does. Missing letters are {@code N}.
 */
public record SpanProfile(String user, Control control, String ngmfvspn, List<Grant> spans) {
  private static final Pattern SPAN_NAME = Pattern.compile("[A-Za-z0-9@#$_]{1,8}");
  private static final Pattern GRANT = Pattern.compile("([^():]*)(?:\\((\\w+)\\)|:(\\w+))?");
  private static final int MAX_SPANS = 1_000;

  /** NetView's CTL attribute. */
  public enum Control {
    /** Only what is in a span that the user has started. */
    SPECIFIC,
    /** That, and whatever is in no span at all. */
    GENERAL,
    /** Everything. */
    GLOBAL;

    public static Control parse(String text) {
      for (Control control : values()) {
        if (control.name().equalsIgnoreCase(text)) {
          return control;
        }
      }
      throw new InvalidInputException("CTL is " + text + "; give SPECIFIC, GENERAL or GLOBAL");
    }
  }

  /** All but READ allow marking and suspending. */
  public enum Access {
    READ,
    UPDATE,
    CONTROL,
    ALTER;

    /** Reads the word or its first letter. */
    public static Access parse(String text) {
      for (Access access : values()) {
        String word = access.name();
        if (word.equalsIgnoreCase(text) || word.substring(0, 1).equalsIgnoreCase(text)) {
          return access;
        }
      }
      throw new InvalidInputException(text + " is not an access level; give R, U, C or A");
    }
  }

  /** A span that the user may have; it counts only while it is started. */
  public record Grant(String span, Access access, boolean started) {
    public Grant {
      span = spanName(span);
    }

    /** Reads {@code EAST(R)} or {@code EAST:R}; as in NetView, no level means ALTER. */
    public static Grant parse(String text) {
      Matcher parts = GRANT.matcher(text.strip());
      if (!parts.matches()) {
        throw new InvalidInputException(text + " is not a span; write it as EAST or EAST(R)");
      }
      String level = parts.group(2) != null ? parts.group(2) : parts.group(3);
      return new Grant(parts.group(1), level == null ? Access.ALTER : Access.parse(level), true);
    }

    @Override
    public String toString() {
      return span + "(" + access.name().charAt(0) + ")" + (started ? "" : " stopped");
    }
  }

  public SpanProfile {
    if (!user.matches("[A-Za-z0-9@#$._-]{1,64}")) {
      throw new InvalidInputException("\"" + user + "\" is not a user's name");
    }
    user = user.toLowerCase(Locale.ROOT);
    if (!ngmfvspn.matches("(?i)[NVRA][YN]{0,3}")) {
      throw new InvalidInputException(
          "NGMFVSPN is " + ngmfvspn + "; give N, V, R or A, and then Y or N up to three times");
    }
    ngmfvspn = (ngmfvspn.toUpperCase(Locale.ROOT) + "NNN").substring(0, 4);
    spans = List.copyOf(spans);
    if (spans.size() > MAX_SPANS) {
      throw new LimitExceededException("a user can have " + MAX_SPANS + " spans at most");
    }
    Set<String> seen = new HashSet<>();
    for (Grant grant : spans) {
      if (!seen.add(grant.span())) {
        throw new InvalidInputException("span " + grant.span() + " is given twice");
      }
    }
  }

  /** Reads a profile as users write it. Left out, CTL is SPECIFIC and NGMFVSPN is ANNN. */
  public static SpanProfile parse(
      String user, @Nullable String control, @Nullable String ngmfvspn, List<String> spans) {
    return new SpanProfile(
        user,
        control == null ? Control.SPECIFIC : Control.parse(control),
        ngmfvspn == null ? "A" : ngmfvspn,
        spans.stream().map(Grant::parse).toList());
  }

  /** Checks a span's name, and returns it in capitals. */
  public static String spanName(String text) {
    if (!SPAN_NAME.matcher(text).matches()) {
      throw new InvalidInputException(
          "\"" + text + "\" is not a span name; give 1 to 8 letters, digits, @, #, $ or _");
    }
    return text.toUpperCase(Locale.ROOT);
  }
}
