package org.netfocal.gmfhs.internal.tables;

import java.util.function.Supplier;

/** A name, or the start of names and then an asterisk. */
record NamePattern(String text) {
  boolean matches(Supplier<String> name) {
    if (text.endsWith("*")) {
      return text.length() == 1 || name.get().regionMatches(0, text, 0, text.length() - 1);
    }
    return text.equals(name.get());
  }
}
