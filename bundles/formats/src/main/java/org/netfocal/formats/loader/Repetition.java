package org.netfocal.formats.loader;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code *} stands for: the last name given in the same role. It lasts from file to file. */
final class Repetition {
  enum Role {
    CLASS(NameRules.Kind.CLASS),
    OBJECT(NameRules.Kind.OBJECT),
    FIELD(NameRules.Kind.FIELD),
    SUBFIELD(NameRules.Kind.SUBFIELD),
    PARENT(NameRules.Kind.CLASS),
    OTHER_CLASS(NameRules.Kind.CLASS),
    OTHER_OBJECT(NameRules.Kind.OBJECT),
    OTHER_FIELD(NameRules.Kind.FIELD);

    final NameRules.Kind kind;

    Role(NameRules.Kind kind) {
      this.kind = kind;
    }
  }

  private final Map<Role, String> names = new EnumMap<>(Role.class);

  void remember(Role role, String name) {
    names.put(role, name);
  }

  /** After a statement whose names could not be read, {@code *} must not reach back past it. */
  void forget() {
    names.clear();
  }

  /** Until a link has named its second end, {@code *} there repeats the first end. */
  @Nullable String recall(Role role) {
    String name = names.get(role);
    if (name != null) {
      return name;
    }
    return switch (role) {
      case OTHER_CLASS -> names.get(Role.CLASS);
      case OTHER_OBJECT -> names.get(Role.OBJECT);
      case OTHER_FIELD -> names.get(Role.FIELD);
      default -> null;
    };
  }
}
