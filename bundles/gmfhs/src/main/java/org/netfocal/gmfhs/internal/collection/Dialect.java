package org.netfocal.gmfhs.internal.collection;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.netfocal.api.InvalidInputException;

/**
 * Translates the manual's regular expressions into RE2's. They differ in that a backslash makes any
 * character literal and that counts may stand in square brackets.
 *
 * <p>It also bounds what counts multiply out to, which RE2/J does not, and folds case itself.
 */
final class Dialect {
  private static final int MOST_REPEATS = 255;
  private static final int LARGEST = 10_000;
  private static final int DEEPEST = 50;
  private static final int WIDEST_FOLDED_RANGE = 2000;

  /** In square brackets, several digits without a comma are a set of characters. */
  private static final Pattern COUNT =
      Pattern.compile("\\{(\\d{1,9}(?:,\\d{0,9})?)}|\\[(\\d|\\d{1,9},\\d{0,9})]");

  private static final Pattern NAMED_SET = Pattern.compile("\\[:[a-z]+:]");

  private final String source;
  private final boolean upperCase;
  private final StringBuilder out = new StringBuilder();
  private final Deque<Integer> sizeBeforeGroup = new ArrayDeque<>();
  private int at;
  private int size;

  /** The size of what a count would repeat; 0 where there is nothing to repeat. */
  private int lastSize;

  private Dialect(String source, boolean upperCase) {
    this.source = source;
    this.upperCase = upperCase;
  }

  /** With {@code upperCase}, the result is for text that has been put in upper case. */
  static String toRe2(String source, boolean upperCase) {
    Dialect dialect = new Dialect(source, upperCase);
    while (dialect.at < source.length()) {
      dialect.step();
    }
    return dialect.out.toString();
  }

  static String quote(int codePoint) {
    return "\\x{" + Integer.toHexString(codePoint) + "}";
  }

  private void step() {
    Matcher count = COUNT.matcher(source).region(at, source.length());
    if (lastSize > 0 && count.lookingAt()) {
      at = count.end();
      repeat(count.group(1) != null ? count.group(1) : count.group(2));
      return;
    }
    int c = next();
    switch (c) {
      case '(' -> open();
      case ')' -> close();
      case '[' -> atom(set());
      case '.' -> atom(".");
      case '\\' -> atom(quote(folded(next())));
      case '*', '+', '?', '|', '^', '$' -> {
        out.appendCodePoint(c);
        size++;
        lastSize = 0;
      }
      default -> atom(quote(folded(c)));
    }
  }

  private void atom(String text) {
    out.append(text);
    size++;
    lastSize = 1;
  }

  private void open() {
    if (sizeBeforeGroup.size() == DEEPEST) {
      throw new InvalidInputException("groups nest deeper than the limit of " + DEEPEST);
    }
    sizeBeforeGroup.push(size++);
    out.append("(?:");
    lastSize = 0;
  }

  private void close() {
    if (sizeBeforeGroup.isEmpty()) {
      throw new InvalidInputException("a ) closes no group");
    }
    lastSize = size - sizeBeforeGroup.pop();
    out.append(')');
  }

  private void repeat(String count) {
    List<Integer> bounds = Arrays.stream(count.split(",", 0)).map(Integer::valueOf).toList();
    int most = Collections.max(bounds);
    if (most > MOST_REPEATS) {
      throw new InvalidInputException("a count is above the limit of " + MOST_REPEATS);
    }
    size += lastSize * most;
    if (size > LARGEST) {
      throw new InvalidInputException("its counts multiply out past the limit of " + LARGEST);
    }
    // RE2 reads a count with a leading zero as plain text.
    out.append(bounds.stream().map(String::valueOf).collect(Collectors.joining(",", "{", "")));
    out.append(count.endsWith(",") ? ",}" : "}");
    lastSize = 0;
  }

  private String set() {
    StringBuilder set = new StringBuilder("[");
    if (source.startsWith("^", at)) {
      set.appendCodePoint(next());
    }
    do {
      Matcher named = NAMED_SET.matcher(source).region(at, source.length());
      if (named.lookingAt()) {
        at = named.end();
        set.append(upperCase ? named.group().replace("lower", "upper") : named.group());
      } else {
        range(set);
      }
    } while (!source.startsWith("]", at));
    at++;
    return set.append(']').toString();
  }

  private void range(StringBuilder set) {
    int low = setMember();
    int high = low;
    if (source.startsWith("-", at) && !source.startsWith("-]", at)) {
      at++;
      high = setMember();
    }
    set.append(quote(low)).append('-').append(quote(high));
    for (int c = low; upperCase && c <= Math.min(high, low + WIDEST_FOLDED_RANGE); c++) {
      if (folded(c) < low || folded(c) > high) {
        set.append(quote(folded(c)));
      }
    }
  }

  private int setMember() {
    int c = next();
    return c == '\\' ? next() : c;
  }

  private int folded(int c) {
    return upperCase ? Character.toUpperCase(c) : c;
  }

  private int next() {
    if (at >= source.length()) {
      throw new InvalidInputException("it ends inside square brackets or after a backslash");
    }
    int c = source.codePointAt(at);
    at += Character.charCount(c);
    return c;
  }
}
