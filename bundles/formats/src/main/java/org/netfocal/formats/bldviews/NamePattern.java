package org.netfocal.formats.bldviews;

import java.util.Locale;

/**
 * A name in a statement.
 *
 * @param single the wildcard for one character
 * @param rest the wildcard for any characters at the end, and for one anywhere else
 */
public record NamePattern(String text, char single, char rest) {
  public boolean isExact() {
    return !isAll() && text.indexOf(single) < 0 && text.indexOf(rest) < 0;
  }

  public boolean matches(String name) {
    if (isAll()) {
      return true;
    }
    boolean open = text.charAt(text.length() - 1) == rest;
    int fixed = open ? text.length() - 1 : text.length();
    // The manual's ??PRINTER0? matches names of 10 characters as well as of 11.
    boolean lastMayLack = !open && text.charAt(fixed - 1) == single && name.length() == fixed - 1;
    if (!lastMayLack && (open ? name.length() < fixed : name.length() != fixed)) {
      return false;
    }
    for (int i = 0; i < Math.min(fixed, name.length()); i++) {
      char c = text.charAt(i);
      if (c != single && c != rest && c != name.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  public NamePattern inUpperCase() {
    return new NamePattern(
        text.toUpperCase(Locale.ROOT), Character.toUpperCase(single), Character.toUpperCase(rest));
  }

  private boolean isAll() {
    return text.equalsIgnoreCase("ALL");
  }
}
