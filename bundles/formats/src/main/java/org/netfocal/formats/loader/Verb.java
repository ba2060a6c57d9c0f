package org.netfocal.formats.loader;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The primitives, to which every statement comes down. */
public enum Verb {
  HAS_PARENT,
  NOT_A_CLASS,
  FORCE_NOT_A_CLASS,
  HAS_FIELD,
  HAS_PRV_FIELD,
  HAS_INDEXED_FIELD,
  HAS_NO_FIELD,
  HAS_SUBFIELD,
  HAS_NO_SUBFIELD,
  HAS_INSTANCE,
  HAS_NO_INSTANCE,
  FORCE_HAS_NO_INSTANCE,
  HAS_VALUE,
  SUBFIELD_HAS_VALUE,
  INHERITS,
  SUBFIELD_INHERITS,
  IS_LINKED_TO,
  IS_NOT_LINKED_TO,
  INVOKED_WITH;

  private static final Map<String, Verb> BY_NAME =
      Stream.of(values()).collect(Collectors.toUnmodifiableMap(Verb::name, verb -> verb));

  static @Nullable Verb named(String word) {
    return BY_NAME.get(word);
  }
}
