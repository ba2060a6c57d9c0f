package org.netfocal.formats.loader;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.netfocal.formats.loader.Token.Kind;

/** Reads typed values. */
final class ValueParser {
  private static final Pattern FLOAT =
      Pattern.compile("[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([Ee][+-]?[0-9]+)?");

  private static final int ANY_LENGTH = -1;

  private final Tokens tokens;
  private final NameRules names;
  private int depth;
  private int size;

  ValueParser(Tokens tokens, NameRules names) {
    this.tokens = tokens;
    this.names = names;
  }

  /** A type that a field may have, without parentheses. */
  LoaderType fieldType() {
    LoaderType type = type();
    if (!type.isForFields()) {
      throw tokens.error(
          tokens.last(),
          "expected a type for a field, but " + type + " is valid only inside SELFDEFINING");
    }
    return type;
  }

  /** A type that a field may have, in parentheses. */
  LoaderType fieldTag() {
    if (!tokens.accept(Kind.OPEN)) {
      throw tokens.expected("a data type in parentheses, such as (CHARVAR)");
    }
    LoaderType type = fieldType();
    tokens.expect(Kind.CLOSE);
    return type;
  }

  /** The whole value that follows a type. */
  Literal value(LoaderType type) {
    depth = 0;
    size = 0;
    return part(type);
  }

  /** The value of INIT, in parentheses that a list or a method takes as its own. */
  Literal initialValue(LoaderType type) {
    if (type.isLink()) {
      throw tokens.error(tokens.last(), "a link field takes no initial value");
    }
    if (type == LoaderType.SELFDEFINING
        || type == LoaderType.INDEXLIST
        || type == LoaderType.METHODSPEC) {
      return value(type);
    }
    tokens.expect(Kind.OPEN);
    Literal value = value(type);
    tokens.expect(Kind.CLOSE);
    return value;
  }

  /** Links, each in parentheses. An empty pair stands for none. */
  List<Literal> links() {
    List<Literal> links = new ArrayList<>();
    Address previous = Address.NOWHERE;
    do {
      if (links.size() == Limits.LINKS) {
        throw tokens.error(
            tokens.peek(),
            "a value has more than the limit of " + Limits.LINKS + " links; use IS_LINKED_TO");
      }
      Address link = link();
      if (!link.equals(Address.NOWHERE)) {
        // A long list mostly repeats one class and one field, which need be held only once.
        previous =
            link.className().equals(previous.className()) && link.field().equals(previous.field())
                ? Address.of(previous.className(), link.object(), previous.field())
                : link;
        links.add(new Literal.Reference(LoaderType.OBJECTLINK, previous));
      }
    } while (tokens.at(Kind.OPEN) && !atTag());
    return links;
  }

  /** A name that keeps the rules for its kind. */
  String name(NameRules.Kind kind) {
    Token first = tokens.peek();
    return names.checked(kind, tokens.name(kind.description), tokens, first);
  }

  private LoaderType type() {
    LoaderType type = tokens.at(Kind.WORD) ? LoaderType.named(tokens.peek().text()) : null;
    if (type == null) {
      throw tokens.expected("a data type, such as CHARVAR or INTEGER");
    }
    tokens.take();
    return type;
  }

  private boolean atTag() {
    return tokens.at(Kind.OPEN)
        && tokens.peek(1).kind() == Kind.WORD
        && tokens.peek(2).kind() == Kind.CLOSE;
  }

  private Literal part(LoaderType type) {
    grow(1);
    return switch (type) {
      case CHARVAR -> text(type, tokens.string("a quoted string for CHARVAR"));
      case GRAPHICVAR -> text(type, graphic());
      case APPLICATIONID, SUBSCRIBEID, METHODNAME, OBJECTNAME, SHORTNAME ->
          nameValue(type, tokens.name("a name for " + type));
      case ANONYMOUSVAR, BERVAR -> hex(type, ANY_LENGTH);
      case CHARVARADDR, ECBADDRESS -> hex(type, Integer.BYTES);
      case TIMESTAMP, TRANSID -> hex(type, Long.BYTES);
      case INTEGER -> whole(type, Integer.MIN_VALUE, Integer.MAX_VALUE);
      case SMALLINT -> whole(type, Short.MIN_VALUE, Short.MAX_VALUE);
      case FLOATING -> floating();
      case CLASSID, OBJECTID, FIELDID -> reference(type);
      case OBJECTLINK -> new Literal.Reference(type, link());
      case OBJECTLINKLIST -> linkList();
      case CLASSIDLIST -> commaList(type, LoaderType.CLASSID);
      case OBJECTIDLIST -> commaList(type, LoaderType.OBJECTID);
      case CLASSLINKLIST -> commaList(type, LoaderType.FIELDID);
      case SUBSCRIPTSPECLIST -> commaList(type, LoaderType.SUBSCRIPTSPEC);
      case SELFDEFINING, METHODPARAMETERLIST, INDEXLIST -> taggedList(type);
      case METHODSPEC -> methodSpec();
      case RECIPIENTSPEC -> recipient();
      case SUBSCRIPTSPEC -> subscription();
    };
  }

  private Literal text(LoaderType type, String text) {
    grow(text.length());
    return new Literal.Text(type, text);
  }

  /** Conversion from EBCDIC drops the shift codes, and leaves the characters as a bare word. */
  private String graphic() {
    if (tokens.at(Kind.WORD)) {
      return tokens.take().text();
    }
    return tokens.unshifted("double-byte text or a quoted string for GRAPHICVAR");
  }

  /**
   * RODM never looks such a name up, so only its length is checked. Blanks at its end are padding.
   */
  private Literal nameValue(LoaderType type, String text) {
    int longest =
        switch (type) {
          case OBJECTNAME -> 254;
          case SHORTNAME, APPLICATIONID -> 64;
          default -> 8;
        };
    if (text.length() > longest) {
      throw tokens.error(
          tokens.last(),
          "expected at most " + longest + " characters for " + type + ", not " + text.length());
    }
    return text(type, text.stripTrailing());
  }

  private Literal hex(LoaderType type, int length) {
    Token first = tokens.peek();
    if (!tokens.at(Kind.HEX)) {
      throw tokens.expected(Kind.HEX.description + " for " + type);
    }
    StringBuilder digits = new StringBuilder();
    while (tokens.at(Kind.HEX) || tokens.at(Kind.STRING)) {
      Token piece = tokens.take();
      if (!piece.text().chars().allMatch(HexFormat::isHexDigit)) {
        throw tokens.error(piece, "expected only hex digits, but found " + piece.shown());
      }
      if (digits.append(piece.text()).length() > 2 * Limits.STRING) {
        throw tokens.error(
            first, "a hex string is longer than the limit of " + Limits.STRING + " bytes");
      }
    }
    if (digits.length() % 2 != 0) {
      throw tokens.error(first, "expected an even number of hex digits, not " + digits.length());
    }
    if (length != ANY_LENGTH && digits.length() != 2 * length) {
      throw tokens.error(
          first, "expected " + length + " bytes for " + type + ", not " + digits.length() / 2);
    }
    grow(digits.length());
    return new Literal.Hex(type, digits.toString().toUpperCase(Locale.ROOT));
  }

  private Literal whole(LoaderType type, int least, int most) {
    Token number = tokens.run("a whole number");
    long value;
    try {
      value = Long.parseLong(number.text());
    } catch (NumberFormatException e) {
      value = Long.MAX_VALUE;
    }
    if (value < least || value > most) {
      throw tokens.error(
          number,
          "expected a whole number from %d to %d for %s, but found %s"
              .formatted(least, most, type, number.shown()));
    }
    return new Literal.Whole(type, (int) value);
  }

  private Literal floating() {
    String what = "a finite number such as 1.5 or -2.5E+3";
    Token number = tokens.run(what);
    double value =
        FLOAT.matcher(number.text()).matches() ? Double.parseDouble(number.text()) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw tokens.error(number, "expected " + what + ", but found " + number.shown());
    }
    return new Literal.Floating(value);
  }

  private Literal reference(LoaderType type) {
    if (acceptNull()) {
      return new Literal.Reference(type, Address.NOWHERE);
    }
    Address address = Address.of(name(NameRules.Kind.CLASS));
    if (type != LoaderType.CLASSID) {
      tokens.expect(Kind.DOT);
      if (type == LoaderType.OBJECTID) {
        address = Address.of(address.className(), name(NameRules.Kind.OBJECT), "");
      } else {
        tokens.accept(Kind.DOT);
        address = address.withField(name(NameRules.Kind.FIELD));
      }
    }
    grow(address.className().length() + address.object().length() + address.field().length());
    return new Literal.Reference(type, address);
  }

  private Address link() {
    if (!tokens.accept(Kind.OPEN)) {
      throw tokens.expected("a link in parentheses: ('class'.'object'.'field')");
    }
    if (tokens.accept(Kind.CLOSE)) {
      return Address.NOWHERE;
    }
    String className = name(NameRules.Kind.CLASS);
    tokens.expect(Kind.DOT);
    String object = name(NameRules.Kind.OBJECT);
    tokens.expect(Kind.DOT);
    String field = name(NameRules.Kind.FIELD);
    tokens.expect(Kind.CLOSE);
    return Address.of(className, object, field);
  }

  private Literal linkList() {
    List<Literal> links = links();
    // As many as RODM could hold in a value still fit.
    grow(links.size() * Long.SIZE);
    return new Literal.Items(LoaderType.OBJECTLINKLIST, links);
  }

  private Literal commaList(LoaderType type, LoaderType itemType) {
    List<Literal> items = new ArrayList<>();
    if (tokens.at(Kind.OPEN) && tokens.peek(1).kind() == Kind.CLOSE) {
      tokens.take();
      tokens.take();
    } else {
      do {
        items.add(part(itemType));
      } while (tokens.accept(Kind.COMMA)
          ? !atTag()
          : itemType == LoaderType.SUBSCRIPTSPEC && tokens.at(Kind.OPEN) && !atTag());
    }
    return new Literal.Items(type, items);
  }

  private Literal taggedList(LoaderType type) {
    if (!tokens.accept(Kind.OPEN)) {
      throw tokens.expected("a list of typed values in parentheses");
    }
    if (++depth > Limits.NESTING) {
      throw tokens.error(
          tokens.last(), "lists are nested deeper than the limit of " + Limits.NESTING);
    }
    List<Literal> items = new ArrayList<>();
    while (!tokens.accept(Kind.CLOSE)) {
      if (!tokens.accept(Kind.OPEN)) {
        throw tokens.expected("')' or a typed value such as (CHARVAR) 'text'");
      }
      LoaderType itemType = type();
      if (type == LoaderType.INDEXLIST
          && itemType != LoaderType.CHARVAR
          && itemType != LoaderType.ANONYMOUSVAR) {
        throw tokens.error(
            tokens.last(), "expected CHARVAR or ANONYMOUSVAR in an INDEXLIST, not " + itemType);
      }
      tokens.expect(Kind.CLOSE);
      items.add(part(itemType));
      tokens.accept(Kind.COMMA);
    }
    depth--;
    return new Literal.Items(type, items);
  }

  private Literal methodSpec() {
    if (!tokens.accept(Kind.OPEN)) {
      throw tokens.expected("a method in parentheses: ('name' (parameters))");
    }
    Literal name = part(LoaderType.METHODNAME);
    tokens.accept(Kind.COMMA);
    if (atTag()
        && (tokens.peek(1).is("SELFDEFINING") || tokens.peek(1).is("METHODPARAMETERLIST"))) {
      tokens.take();
      tokens.take();
      tokens.take();
    }
    Literal parameters =
        tokens.at(Kind.CLOSE)
            ? new Literal.Items(LoaderType.METHODPARAMETERLIST, List.of())
            : part(LoaderType.METHODPARAMETERLIST);
    tokens.expect(Kind.CLOSE);
    return new Literal.Items(LoaderType.METHODSPEC, List.of(name, parameters));
  }

  /** The manual's diagram of this is lost, so the parts may be parted and enclosed in any way. */
  private Literal recipient() {
    boolean enclosed = tokens.accept(Kind.OPEN);
    List<Literal> parts = new ArrayList<>();
    for (LoaderType type : List.of(LoaderType.APPLICATIONID, LoaderType.SUBSCRIBEID)) {
      if (!tokens.at(Kind.STRING)) {
        throw tokens.expected("a quoted " + type);
      }
      parts.add(nameValue(type, tokens.take().text()));
      if (!tokens.accept(Kind.COMMA)) {
        tokens.accept(Kind.DOT);
      }
    }
    // RODM keeps a shorter user word as it is, and refuses a longer one.
    parts.add(hex(LoaderType.ANONYMOUSVAR, ANY_LENGTH));
    if (enclosed) {
      tokens.expect(Kind.CLOSE);
    }
    return new Literal.Items(LoaderType.RECIPIENTSPEC, parts);
  }

  private Literal subscription() {
    Literal method = part(LoaderType.METHODSPEC);
    tokens.expect(Kind.COMMA);
    return new Literal.Items(LoaderType.SUBSCRIPTSPEC, List.of(method, recipient()));
  }

  private boolean acceptNull() {
    return tokens.at(Kind.STRING)
        && tokens.peek().text().isEmpty()
        && tokens.peek(1).kind() != Kind.STRING
        && tokens.accept(Kind.STRING);
  }

  private void grow(int amount) {
    size += amount;
    if (size > Limits.VALUE) {
      throw tokens.error(
          tokens.last(),
          "a value is larger than the limit of " + Limits.VALUE + " characters and items");
    }
  }
}
