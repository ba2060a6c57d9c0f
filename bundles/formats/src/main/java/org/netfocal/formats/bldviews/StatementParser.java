package org.netfocal.formats.bldviews;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;

/** Reads the statements of one file in order, since some set defaults for those that follow. */
public final class StatementParser {
  private static final Pattern WILDCARDS =
      Pattern.compile("\\(\\s*([^,=\\s])\\s*,\\s*([^,=\\s])\\s*\\)|([^,=\\s])\\s*,\\s*([^,=\\s])");

  private final Symbols symbols;
  private final Map<Keyword, String> defaults = new EnumMap<>(Keyword.class);
  private char single = '*';
  private char rest = '*';
  private boolean afterAggregate;

  /** How far the present card has been read, for its error. */
  private int offset;

  private @Nullable Verb reading;

  public StatementParser(Symbols symbols) {
    this.symbols = symbols;
  }

  /**
   * Reads one statement.
   *
   * @throws CardException if it is wrong; the parser can go on with the next
   */
  public Statement parse(Card card) {
    offset = 0;
    reading = null;
    try {
      return read(card);
    } catch (InvalidInputException e) {
      throw new CardException(card.lineOf(offset), reading, e.getMessage());
    }
  }

  private Statement read(Card card) {
    String text = card.text();
    Verb verb = Verb.named(text.split("[=,]", 2)[0].strip());
    reading = verb;
    if (verb == Verb.AGGREGATE || verb.group() == Verb.Group.VIEW) {
      afterAggregate = verb == Verb.AGGREGATE;
    }
    if (card.damage() != null) {
      throw new InvalidInputException(card.damage());
    }
    if (verb == Verb.WILDCARD) {
      setWildcards(text.substring(text.indexOf('=') + 1).strip());
      return new Statement(card.line(), verb, pattern("ALL"), false, Map.of(), List.of());
    }
    Operand head = Operand.read(text, 0);
    String name = symbols.fillSymbols(Objects.requireNonNullElse(head.value(), ""));
    if (name.isBlank() && verb != Verb.SNA_DOMAIN) {
      throw new InvalidInputException("expected " + verb + "=name");
    }
    Map<Keyword, String> values = keywords(text, head.end(), verb);
    offset = 0;
    List<Source> sources = List.of();
    switch (verb.group()) {
      case SELECTIVE -> setDefault(verb, name.isBlank() ? "ALL" : name);
      case VIEW -> labelled(verb, () -> Keyword.upTo(name, Keyword.LONGEST_VIEW_TEXT));
      default -> sources = sources(verb, values);
    }
    Statement statement =
        new Statement(card.line(), verb, pattern(name), head.doubled(), values, sources);
    checkTogether(statement);
    return statement;
  }

  private Map<Keyword, String> keywords(String text, int start, Verb verb) {
    Map<Keyword, String> values = new EnumMap<>(Keyword.class);
    int comma = start;
    while (comma < text.length()) {
      offset = comma + 1;
      Operand operand = Operand.read(text, offset);
      Keyword keyword = Keyword.named(operand.word(), verb);
      if (values.put(keyword, labelled(keyword, () -> value(keyword, operand))) != null) {
        throw new InvalidInputException(keyword + " is given twice");
      }
      comma = operand.end();
    }
    return values;
  }

  private String value(Keyword keyword, Operand operand) {
    String given = operand.value();
    if (given == null && !keyword.isSwitch()) {
      throw new InvalidInputException("the value is missing");
    }
    String value = given == null ? "YES" : symbols.fillSymbols(given);
    return keyword.check(keyword.isText() ? symbols.fillVariables(value) : value);
  }

  /** Also adds the defaults that apply to the values, and spells out a new resource's type. */
  private List<Source> sources(Verb verb, Map<Keyword, String> values) {
    String type = values.getOrDefault(Keyword.TYPE, "ALL").toUpperCase(Locale.ROOT);
    boolean siteClass =
        verb == Verb.OTHER
            || verb == Verb.GENERIC
            || (verb == Verb.AGGCHILD
                && (values.containsKey(Keyword.CLASS) || type.matches("OTHER|GENERIC")));
    defaults.forEach(values::putIfAbsent);
    if (siteClass) {
      String className = values.get(Keyword.CLASS);
      if (className == null) {
        throw new InvalidInputException(verb + " needs CLASS=, or a CLASS statement before it");
      }
      return List.of(Source.of(Source.Origin.SITE, className));
    }
    if (verb.group() == Verb.Group.CREATING) {
      if (verb == Verb.AGGREGATE) {
        // The manual requires a type, but creates an aggregate without one in an example.
        values.putIfAbsent(Keyword.TYPE, "USER");
      }
      values.computeIfPresent(Keyword.TYPE, (key, given) -> ResourceTypes.full(verb, given));
    }
    return labelled(Keyword.TYPE, () -> Sources.of(verb, type));
  }

  private void checkTogether(Statement statement) {
    Set<Keyword> given = statement.values().keySet();
    if (statement.verb() == Verb.AGGCHILD && !afterAggregate) {
      throw new InvalidInputException("AGGCHILD needs an AGGREGATE statement before it");
    }
    if (given.contains(Keyword.COLUMN) && !given.contains(Keyword.ROW)) {
      throw new InvalidInputException("COLUMN needs ROW as well");
    }
    if (given.contains(Keyword.CONSOLE) && given.contains(Keyword.USER_DATA)) {
      throw new InvalidInputException("CONSOLE and USER_DATA set the same field; give only one");
    }
    if (statement.verb().group() == Verb.Group.CREATING) {
      if (statement.create() != Statement.Create.NO && !statement.name().isExact()) {
        throw new InvalidInputException("ALL or a wildcard can be used only with CREATE=NO");
      }
      if (statement.create() == Statement.Create.YES && !given.contains(Keyword.TYPE)) {
        throw new InvalidInputException("CREATE=YES needs TYPE=");
      }
    }
  }

  /** The service points of retired products have nothing left to select from. */
  private void setDefault(Verb verb, String name) {
    if (verb == Verb.CLASS) {
      defaults.put(Keyword.CLASS, name);
    } else if (verb == Verb.IPSPNAME || verb == Verb.SNA_DOMAIN) {
      Keyword keyword = verb == Verb.IPSPNAME ? Keyword.SPNAME : Keyword.SNA_DOMAIN;
      defaults.put(keyword, keyword.check(name));
    }
  }

  private void setWildcards(String value) {
    Matcher pair = WILDCARDS.matcher(value);
    if (!pair.matches()) {
      throw new InvalidInputException("expected two characters, as in WILDCARD=(?,*)");
    }
    int first = pair.group(1) != null ? 1 : 3;
    single = pair.group(first).charAt(0);
    rest = pair.group(first + 1).charAt(0);
  }

  private NamePattern pattern(String name) {
    return new NamePattern(name.isBlank() ? "ALL" : name, single, rest);
  }

  private static <T> T labelled(Enum<?> label, Supplier<T> check) {
    try {
      return check.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(label + ": " + e.getMessage());
    }
  }
}
