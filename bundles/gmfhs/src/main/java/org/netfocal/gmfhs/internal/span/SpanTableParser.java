package org.netfocal.gmfhs.internal.span;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.LimitExceededException;
import org.netfocal.api.view.SpanProfile;
import org.netfocal.formats.text.TextReader;
import org.netfocal.gmfhs.internal.span.SpanTokens.Kind;
import org.netfocal.gmfhs.internal.span.SpanTokens.Token;

/** Reads {@code SPANDEF SPAN=names,RESOURCE=identifiers,VIEW=identifiers;} statements. */
final class SpanTableParser {
  static final int MAX_IDENTIFIERS = 200_000;

  private static final int MAX_LINE = 1 << 20;

  @FunctionalInterface
  private interface Item<T> {
    T read() throws IOException;
  }

  private final SpanTokens tokens;
  private final Map<String, List<Identifier>> resources = new HashMap<>();
  private final Map<String, List<Identifier>> views = new HashMap<>();
  private long words;
  private long identifiers;

  private SpanTableParser(SpanTokens tokens) {
    this.tokens = tokens;
  }

  static SpanTable parse(String name, InputStream file) throws IOException {
    try (TextReader reader = new TextReader(name, file, MAX_LINE)) {
      SpanTableParser parser = new SpanTableParser(new SpanTokens(reader));
      while (parser.tokens.peek().kind() != Kind.END) {
        parser.statement();
      }
      return new SpanTable(indexed(parser.resources), indexed(parser.views));
    }
  }

  private static Map<String, Identifiers> indexed(Map<String, List<Identifier>> bySpan) {
    return bySpan.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, each -> new Identifiers(each.getValue())));
  }

  private void statement() throws IOException {
    Token verb = word("SPANDEF");
    if (!verb.text().equalsIgnoreCase("SPANDEF")) {
      throw tokens.error(verb, "expected SPANDEF, the only statement, but found " + verb.shown());
    }
    List<String> spans = new ArrayList<>();
    List<Identifier> newResources = new ArrayList<>();
    List<Identifier> newViews = new ArrayList<>();
    do {
      Token keyword = word("SPAN, RESOURCE or VIEW");
      switch (keyword.text().toUpperCase(Locale.ROOT)) {
        case "SPAN" -> spans.addAll(value(this::spanName));
        case "RESOURCE" -> newResources.addAll(value(this::identifier));
        case "VIEW" -> newViews.addAll(value(this::identifier));
        default -> throw unexpected(keyword, "SPAN, RESOURCE or VIEW");
      }
    } while (tokens.skip(","));
    expect(";", "a comma or a semicolon");
    if (spans.isEmpty() || (newResources.isEmpty() && newViews.isEmpty())) {
      throw tokens.error(verb, "SPANDEF needs SPAN=, and RESOURCE= or VIEW=");
    }
    for (String span : spans) {
      add(resources, span, newResources, verb);
      add(views, span, newViews, verb);
    }
  }

  private void add(Map<String, List<Identifier>> to, String span, List<Identifier> more, Token at) {
    for (Identifier identifier : more) {
      identifiers += 1L + identifier.exclusions().size();
      requireRoom(identifiers, MAX_IDENTIFIERS, at);
      to.computeIfAbsent(span, name -> new ArrayList<>()).add(identifier);
    }
  }

  /** An equals sign, then one item, or several in parentheses. */
  private <T> List<T> value(Item<T> item) throws IOException {
    expect("=", "an equals sign");
    return tokens.skip("(") ? listUntil(")", item) : List.of(item.read());
  }

  private <T> List<T> listUntil(String close, Item<T> item) throws IOException {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.read());
    } while (tokens.skip(","));
    expect(close, "a comma or \"" + close + "\"");
    return items;
  }

  private String spanName() throws IOException {
    Token name = word("a span name");
    try {
      return SpanProfile.spanName(name.text());
    } catch (InvalidInputException e) {
      throw tokens.error(name, String.valueOf(e.getMessage()));
    }
  }

  private Identifier identifier() throws IOException {
    String pattern = pattern();
    return new Identifier(pattern, tokens.skip("<") ? listUntil(">", this::pattern) : List.of());
  }

  private String pattern() throws IOException {
    return word("a name or a pattern").text();
  }

  private Token word(String wanted) throws IOException {
    Token token = tokens.take();
    if (token.kind() != Kind.WORD) {
      throw unexpected(token, wanted);
    }
    // Bounds one endless statement too. A statement with a single identifier has five words.
    requireRoom(++words, 5L * MAX_IDENTIFIERS, token);
    return token;
  }

  private void requireRoom(long count, long most, Token at) {
    if (count > most) {
      String cause = "a span table holds " + MAX_IDENTIFIERS + " identifiers at most";
      throw new LimitExceededException(String.valueOf(tokens.error(at, cause).getMessage()));
    }
  }

  private void expect(String mark, String wanted) throws IOException {
    if (!tokens.skip(mark)) {
      throw unexpected(tokens.peek(), wanted);
    }
  }

  private InvalidInputException unexpected(Token found, String wanted) {
    return tokens.error(found, "expected " + wanted + ", but found " + found.shown());
  }
}
