package org.netfocal.rodm.internal.command;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Operands that hold several words. */
final class Lists {
  private static final Pattern SEPARATORS = Pattern.compile("[(), ]+");

  private Lists() {}

  /** Takes {@code 'A B'} as well as {@code (A,B)}. */
  static Stream<String> words(String list) {
    return SEPARATORS.splitAsStream(list).filter(word -> !word.isEmpty());
  }
}
