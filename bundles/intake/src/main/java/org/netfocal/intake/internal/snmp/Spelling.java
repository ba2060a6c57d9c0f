package org.netfocal.intake.internal.snmp;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.netfocal.api.InvalidInputException;

/** Matches a protocol's name in any case, with or without its dashes. */
final class Spelling {
  private Spelling() {}

  static <T> T choose(String field, String name, List<T> choices, Function<T, String> label) {
    for (T choice : choices) {
      if (label.apply(choice).replace("-", "").equalsIgnoreCase(name.strip().replace("-", ""))) {
        return choice;
      }
    }
    // The value is not repeated, as it may be a passphrase in the wrong place.
    throw new InvalidInputException(
        field
            + " is not a known protocol; give one of "
            + choices.stream().map(label).collect(Collectors.joining(", ")));
  }
}
