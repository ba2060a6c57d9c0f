package org.netfocal.gmfhs.internal.collection;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/** How a leaf of a specification compares a field with a value. */
enum Operator {
  EQ(".EQ."),
  NE(".NE."),
  LT(".LT."),
  GT(".GT."),
  LE(".LE."),
  GE(".GE."),
  CONTAINS(".CONTAINS."),
  CONTAINS_CASE(".CONTAINS=."),
  NCONTAINS(".NCONTAINS."),
  NCONTAINS_CASE(".NCONTAINS=.");

  private final String token;

  Operator(String token) {
    this.token = token;
  }

  /** The last period may be missing, as it is in one of the manual's examples. */
  static Optional<Operator> of(String token) {
    return Arrays.stream(values())
        .filter(each -> each.token.equals(token) || each.token.equals(token + "."))
        .findFirst();
  }

  static String choices() {
    return Arrays.stream(values()).map(each -> each.token).collect(Collectors.joining(" "));
  }

  boolean orders() {
    return this == LT || this == GT || this == LE || this == GE;
  }

  boolean contains() {
    return !orders() && this != EQ && this != NE;
  }

  boolean ignoresCase() {
    return this == CONTAINS || this == NCONTAINS;
  }

  /** Whether it holds, given the sign of the field compared with the value. */
  boolean holds(int sign) {
    return switch (this) {
      case EQ, CONTAINS, CONTAINS_CASE -> sign == 0;
      case NE, NCONTAINS, NCONTAINS_CASE -> sign != 0;
      case LT -> sign < 0;
      case GT -> sign > 0;
      case LE -> sign <= 0;
      case GE -> sign >= 0;
    };
  }

  boolean holds(boolean matched) {
    return holds(matched ? 0 : 1);
  }
}
