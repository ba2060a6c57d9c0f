package org.netfocal.api.command;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;

/**
 * A command's operands, which blanks or commas separate. Values keep their case and lose their
 * quotes.
 *
 * @param positional those with no keyword, in order
 * @param keywords those written {@code KEY=value}, by their keyword in capitals
 */
public record Operands(List<String> positional, Map<String, String> keywords) {
  public Operands {
    positional = List.copyOf(positional);
    keywords = Collections.unmodifiableMap(new LinkedHashMap<>(keywords));
  }

  /** Refuses more than {@code mostPositional} positional operands, and any other keyword. */
  public Operands allow(int mostPositional, String... known) {
    String choices = known.length == 0 ? "" : "; the keywords are " + String.join(", ", known);
    if (positional.size() > mostPositional) {
      throw new InvalidInputException(
          "operand " + (mostPositional + 1) + " is one too many" + choices);
    }
    for (String keyword : keywords.keySet()) {
      if (!List.of(known).contains(keyword)) {
        throw new InvalidInputException(keyword + " is not a keyword of this command" + choices);
      }
    }
    return this;
  }

  public @Nullable String optional(String keyword) {
    return keywords.get(keyword);
  }

  public String required(String keyword) {
    String value = keywords.get(keyword);
    if (value == null) {
      throw new InvalidInputException(keyword + "= is missing");
    }
    return value;
  }

  /** The keyword's whole number, or {@code fallback} when it is not given. */
  public int number(String keyword, int fallback) {
    String value = keywords.get(keyword);
    try {
      return value == null ? fallback : Integer.parseInt(value);
    } catch (NumberFormatException e) {
      throw new InvalidInputException(keyword + "=" + value + " is not a whole number");
    }
  }
}
