package org.netfocal.gmfhs.internal.span;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The resource or view identifiers of one span. Plain names cost one look-up, however many. */
final class Identifiers {
  private final List<Identifier> all;
  private final Set<String> names = new HashSet<>();
  private final List<Identifier> patterns = new ArrayList<>();

  Identifiers(List<Identifier> all) {
    this.all = List.copyOf(all);
    for (Identifier identifier : all) {
      if (identifier.isPlainName()) {
        names.add(identifier.pattern());
      } else {
        patterns.add(identifier);
      }
    }
  }

  List<Identifier> all() {
    return all;
  }

  boolean include(String name) {
    return names.contains(name) || patterns.stream().anyMatch(each -> each.includes(name));
  }
}
