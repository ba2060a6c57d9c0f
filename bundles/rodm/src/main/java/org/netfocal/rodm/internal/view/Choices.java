package org.netfocal.rodm.internal.view;

import java.util.List;
import java.util.Locale;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.command.Operands;

/** Reads operands that have a few fixed values, in any case and cut as short as stays clear. */
public final class Choices {
  private enum YesOrNo {
    YES,
    NO
  }

  private Choices() {}

  public static <E extends Enum<E>> E of(Operands operands, String keyword, E fallback) {
    String value = operands.optional(keyword);
    return value == null ? fallback : named(keyword, value, fallback.getDeclaringClass());
  }

  public static boolean yes(Operands operands, String keyword, boolean fallback) {
    return of(operands, keyword, fallback ? YesOrNo.YES : YesOrNo.NO) == YesOrNo.YES;
  }

  public static <E extends Enum<E>> E named(String what, String value, Class<E> choices) {
    String capitals = value.toUpperCase(Locale.ROOT);
    List<E> all = List.of(choices.getEnumConstants());
    List<E> begun = all.stream().filter(choice -> choice.name().startsWith(capitals)).toList();
    return begun.stream()
        .filter(choice -> begun.size() == 1 || choice.name().equals(capitals))
        .findFirst()
        .orElseThrow(
            () -> new InvalidInputException(what + " is '" + value + "'; give one of " + all));
  }
}
