package org.netfocal.rest.internal.http;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.Page;

/** Reads what a request gives. An empty parameter counts as one that was not given. */
public final class Parameters {
  private static final int LONGEST_QUOTE = 80;

  private Parameters() {}

  public static @Nullable String optional(@Nullable String value) {
    return value == null || value.isEmpty() ? null : value;
  }

  /** Returns a query parameter or a field of the body, which must be there. */
  public static <T> T required(String name, @Nullable T value) {
    if (value == null || "".equals(value)) {
      throw new InvalidInputException("\"" + name + "\" is missing or empty; give it a value");
    }
    return value;
  }

  /** The {@code limit} of a list. */
  public static int limit(@Nullable String value) {
    return (int) number("limit", value, 0, Page.MAX_LIMIT, Page.DEFAULT_LIMIT);
  }

  public static long number(String name, @Nullable String value, long min, long max, long absent) {
    return value == null || value.isEmpty() ? absent : number(name, value, min, max);
  }

  private static long number(String name, String value, long min, long max) {
    String wanted = "a whole number from " + min + (max == Long.MAX_VALUE ? " up" : " to " + max);
    long number;
    try {
      number = Long.parseLong(value);
    } catch (NumberFormatException e) {
      throw refusal(name, value, wanted);
    }
    if (number < min || number > max) {
      throw refusal(name, value, wanted);
    }
    return number;
  }

  /** One of an enum's constants, in any case; null if the parameter was not given. */
  public static <E extends Enum<E>> @Nullable E choice(
      String name, @Nullable String value, Class<E> choices) {
    if (value == null || value.isEmpty()) {
      return null;
    }
    List<String> names = new ArrayList<>();
    for (E choice : choices.getEnumConstants()) {
      if (choice.name().equalsIgnoreCase(value)) {
        return choice;
      }
      names.add(choice.name().toLowerCase(Locale.ROOT));
    }
    throw refusal(name, value, String.join(" or ", names));
  }

  /** True or false; null if the parameter was not given. */
  public static @Nullable Boolean flag(String name, @Nullable String value) {
    if (value == null || value.isEmpty()) {
      return null;
    }
    if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
      throw refusal(name, value, "true or false");
    }
    return Boolean.valueOf(value);
  }

  /** A client's text as an error quotes it. */
  public static String quote(String text) {
    return '"'
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + '"';
  }

  private static InvalidInputException refusal(String name, String value, String wanted) {
    return new InvalidInputException(name + " is " + quote(value) + "; give " + wanted);
  }
}
