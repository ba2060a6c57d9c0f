package org.netfocal.formats.loader;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Subfield;

/** Which characters a name may have, as RODM's CHARACTER_VALIDATION says. */
public enum NameRules {
  /** Letters, digits and a few marks. */
  STRICT,
  /** Anything but blanks, control characters and a leading {@code #}. */
  RELAXED;

  private static final List<String> SUBFIELDS =
      Stream.of(Subfield.values()).map(Subfields::name).toList();

  enum Kind {
    CLASS("a class name", 64, "_@#."),
    OBJECT("an object name", 254, "#@.,;:?()'\"-_&+%*=<>/"),
    FIELD("a field name", 64, "_@#."),
    SUBFIELD("a subfield", 10, "_"),
    METHOD("a method name", 8, "_@#$");

    final String description;
    private final int longest;
    private final String marks;

    Kind(String description, int longest, String marks) {
      this.description = description;
      this.longest = longest;
      this.marks = marks;
    }
  }

  /** Returns the name, or throws the error for the token that it begins with. */
  String checked(Kind kind, String name, Tokens tokens, Token where) {
    String expected = expected(kind, name);
    if (expected != null) {
      throw tokens.error(
          where,
          "expected "
              + kind.description
              + expected
              + ", but found '"
              + Token.shortened(name)
              + "'");
    }
    return name;
  }

  /** What a name of this kind must be like, or null if this one is. */
  @Nullable String expected(Kind kind, String name) {
    if (kind == Kind.SUBFIELD) {
      return SUBFIELDS.contains(name) ? null : ", one of " + String.join(" ", SUBFIELDS);
    }
    if (name.isEmpty() || name.length() > kind.longest) {
      return " of 1 to " + kind.longest + " characters";
    }
    if (this == RELAXED && kind != Kind.METHOD) {
      boolean valid = name.chars().noneMatch(c -> c == ' ' || Character.isISOControl(c));
      return valid && name.charAt(0) != '#'
          ? null
          : " with no blank, no control character and no leading #";
    }
    if (!isAlphanumeric(name.charAt(0))) {
      return " that begins with a letter or a digit";
    }
    for (int i = 1; i < name.length(); i++) {
      char c = name.charAt(i);
      if (!isAlphanumeric(c) && kind.marks.indexOf(c) < 0) {
        return " of A-Z, a-z, 0-9 and " + kind.marks + " only";
      }
    }
    return null;
  }

  private static boolean isAlphanumeric(char c) {
    return c < 0x80 && Character.isLetterOrDigit(c);
  }
}
