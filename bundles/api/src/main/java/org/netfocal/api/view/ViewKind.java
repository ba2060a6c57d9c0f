package org.netfocal.api.view;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;

/** What a view shows. */
public enum ViewKind {
  /** The resources that a site has put together. */
  NETWORK,
  /** Those of its candidates that pass its filter. */
  EXCEPTION,
  /** Like a network view, but reached from one of its members. */
  PEER,
  /** The real resources below an aggregate that count as exceptions in it. */
  FAILING,
  CHILDREN,
  PARENTS,
  LOGICAL,
  PHYSICAL,
  LOGICAL_PHYSICAL,
  BACKBONE,
  /** What a resource is logically composed of. */
  DETAIL_LOGICAL,
  /** What a resource is physically composed of. */
  DETAIL_PHYSICAL,
  CHILDREN_II,
  CHILDREN_III;

  /** The four kinds that an operator asks for together, as "more detail". */
  public static final Set<ViewKind> MORE_DETAIL =
      Set.of(DETAIL_LOGICAL, DETAIL_PHYSICAL, CHILDREN_II, CHILDREN_III);

  /** The name as users write it, such as {@code detail-logical}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Reads a label in any case. */
  public static ViewKind parse(String text) {
    for (ViewKind kind : values()) {
      if (kind.label().equalsIgnoreCase(text.replace('_', '-'))) {
        return kind;
      }
    }
    String labels = Arrays.stream(values()).map(ViewKind::label).collect(Collectors.joining(", "));
    throw new InvalidInputException(text + " is not a kind of view; give one of " + labels);
  }

  /** Reads labels with commas between them, and {@code detail} for all four. Null is every kind. */
  public static Set<ViewKind> parseAll(@Nullable String labels) {
    if (labels == null) {
      return Set.of(values());
    }
    Set<ViewKind> kinds = new HashSet<>();
    for (String label : labels.split(",", -1)) {
      String word = label.strip();
      kinds.addAll(word.equalsIgnoreCase("detail") ? MORE_DETAIL : Set.of(parse(word)));
    }
    return Set.copyOf(kinds);
  }
}
