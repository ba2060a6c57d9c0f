package org.netfocal.rodm.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Value;

/** The criteria of a compound query: comparisons joined by AND, and those groups by OR. */
final class Condition {
  private static final Pattern COMPARISON =
      Pattern.compile(
          "\\s*+([^\\s<>=]++)\\s*+(<>|<=|>=|=|<|>)\\s*+(?:'((?:[^']++|'')*+)'|(\\S++))"
              + "(?:\\s++(?i:(AND|OR))\\s|\\s*+$)");

  private record Comparison(Field field, String operator, String text, Wildcard pattern) {}

  private final List<List<Comparison>> alternatives = new ArrayList<>();

  /** No text is a condition that always holds. */
  Condition(String keyword, @Nullable String text, String wild) {
    List<Comparison> group = new ArrayList<>();
    alternatives.add(group);
    if (text == null) {
      return;
    }
    boolean enclosed = text.startsWith("(") && text.endsWith(")");
    String body = enclosed ? text.substring(1, text.length() - 1) : text;
    Matcher next = COMPARISON.matcher(body);
    int at = 0;
    do {
      if (!next.region(at, body.length()).lookingAt()) {
        throw new InvalidInputException(
            "%s is not clear at '%s'; write comparisons such as (Status <> 129 AND Site = 'A B')"
                .formatted(keyword, body.substring(at)));
      }
      String value = next.group(3) == null ? next.group(4) : next.group(3).replace("''", "'");
      group.add(
          new Comparison(
              Field.named(next.group(1)), next.group(2), value, Wildcard.of(value, wild)));
      if ("OR".equalsIgnoreCase(next.group(5))) {
        group = new ArrayList<>();
        alternatives.add(group);
      }
      at = next.end();
    } while (next.group(5) != null);
  }

  /** Refuses a field that no class has, which can only be a slip. */
  void checkFields(RodmView view) {
    alternatives.forEach(
        group -> group.forEach(comparison -> view.queryFieldId(comparison.field().toString())));
  }

  /** A comparison of a field that the entity lacks does not hold. */
  boolean holds(RodmView view, EntityId entity) {
    return alternatives.stream()
        .anyMatch(group -> group.stream().allMatch(comparison -> holds(view, entity, comparison)));
  }

  private static boolean holds(RodmView view, EntityId entity, Comparison comparison) {
    if (!view.hasField(entity, comparison.field())) {
      return false;
    }
    Value value = view.queryField(entity, comparison.field()).value();
    String operator = comparison.operator();
    if (operator.equals("=") || operator.equals("<>")) {
      return isEqual(view, value, comparison) == operator.equals("=");
    }
    int order = order(view, value, comparison);
    return (order == 0 && operator.endsWith("="))
        || (operator.startsWith("<") ? order < 0 : order > 0);
  }

  /** A list equals each of its items. */
  private static boolean isEqual(RodmView view, Value value, Comparison comparison) {
    if (number(value) != null) {
      return order(view, value, comparison) == 0;
    }
    return new Shown(view).plain(value).stream().anyMatch(comparison.pattern()::matches);
  }

  private static int order(RodmView view, Value value, Comparison comparison) {
    Double number = number(value);
    if (number == null) {
      return String.join(" ", new Shown(view).plain(value)).compareTo(comparison.text());
    }
    try {
      // Adding zero makes the two zeros one.
      return Double.compare(number + 0.0, Double.parseDouble(comparison.text()) + 0.0);
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          comparison.field() + " holds a number, which '" + comparison.text() + "' is not");
    }
  }

  private static @Nullable Double number(Value value) {
    if (value instanceof Value.Int whole) {
      return (double) whole.value();
    } else if (value instanceof Value.Smallint small) {
      return (double) small.value();
    }
    return value instanceof Value.Floating floating ? floating.value() : null;
  }
}
