package org.netfocal.gmfhs.internal.collection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.netfocal.api.InvalidInputException;

/**
 * A collection specification, parsed but not yet held against RODM.
 *
 * @param steps in postfix order, which leaves exactly one set
 */
record Specification(List<Step> steps) {
  /** A leaf adds a set to the stack, and a conjunction joins the two on top. */
  sealed interface Step {}

  /** Its position is that of the class's name, counted from 1. */
  record Leaf(int position, String className, String field, List<String> values, Operator operator)
      implements Step {}

  enum Conjunction implements Step {
    AND,
    OR
  }

  private record Token(int position, String text) {
    String word() {
      return text.strip();
    }

    Optional<Conjunction> conjunction() {
      return Arrays.stream(Conjunction.values())
          .filter(each -> word().equals("." + each + "."))
          .findFirst();
    }
  }

  static Specification parse(String text) {
    if (text.isEmpty()) {
      throw new InvalidInputException("the specification is empty");
    }
    Deque<Token> tokens = split(text);
    List<Step> steps = new ArrayList<>();
    int sets = 0;
    while (!tokens.isEmpty()) {
      Token token = tokens.remove();
      Optional<Conjunction> conjunction = token.conjunction();
      if (conjunction.isPresent()) {
        if (sets < 2) {
          throw error(token.position(), token.word() + " needs two conditions before it");
        }
        steps.add(conjunction.get());
        sets--;
      } else if (!token.word().isEmpty()) {
        steps.add(leaf(token, tokens));
        sets++;
      }
    }
    if (sets != 1) {
      throw error(
          text.length(),
          sets == 0
              ? "there is no condition"
              : sets + " conditions are left at the end; join them with .AND. or .OR.");
    }
    return new Specification(List.copyOf(steps));
  }

  static InvalidInputException error(int position, String cause) {
    return new InvalidInputException("character " + position + " of the specification: " + cause);
  }

  private static Leaf leaf(Token className, Deque<Token> tokens) {
    int position = className.position();
    Token field = tokens.poll();
    if (field == null) {
      throw error(
          position,
          "expected a class, a field, values and an operator, separated by the first character");
    }
    List<String> values = new ArrayList<>();
    while (!tokens.isEmpty()) {
      Token token = tokens.remove();
      Optional<Operator> operator = Operator.of(token.word());
      if (operator.isPresent()) {
        if (values.isEmpty()) {
          throw error(token.position(), token.word() + " needs a class, a field and a value");
        }
        return new Leaf(
            position, className.word(), field.word(), List.copyOf(values), operator.get());
      }
      if (token.conjunction().isPresent()) {
        break;
      }
      values.add(token.text());
    }
    throw error(position, "this condition does not end with one of " + Operator.choices());
  }

  private static Deque<Token> split(String text) {
    String separator = Character.toString(text.codePointAt(0));
    Deque<Token> tokens = new ArrayDeque<>();
    int start = separator.length();
    while (start <= text.length()) {
      int found = text.indexOf(separator, start);
      int end = found < 0 ? text.length() : found;
      tokens.add(new Token(start + 1, text.substring(start, end)));
      start = end + separator.length();
    }
    return tokens;
  }
}
