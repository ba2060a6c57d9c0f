package org.netfocal.formats.loader;

import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;

/**
 * Writes statements that read back exactly. No line passes column 72, so that a file stays valid
 * when an editor numbers it.
 */
public final class StatementWriter {
  /** The first line of an unload, which also gives the version of the format. */
  public static final String HEADING = "-- NetFocal RODM unload, format 1";

  private static final int WIDTH = 72;
  private static final String INDENT = "  ";
  private static final int WIDEST_PIECE = WIDTH - 8;

  private final Consumer<String> lines;
  private final int width;
  private final StringBuilder line = new StringBuilder();
  private int used;

  public StatementWriter(Consumer<String> lines) {
    this(lines, WIDTH);
  }

  private StatementWriter(Consumer<String> lines, int width) {
    this.lines = lines;
    this.width = width;
  }

  /** A value without its type, on one line of any length. */
  public static String text(Literal value) {
    StatementWriter writer = new StatementWriter(line -> {}, Integer.MAX_VALUE);
    writer.value(value);
    return writer.line.toString();
  }

  public void primitive(Primitive primitive) {
    Address subject = primitive.subject();
    Verb verb = primitive.verb();
    word("OP");
    path(before(verb, subject));
    word(verb.name());
    switch (verb) {
      case HAS_PARENT, IS_LINKED_TO, IS_NOT_LINKED_TO -> path(parts(primitive.other()));
      case HAS_FIELD, HAS_PRV_FIELD, HAS_INDEXED_FIELD -> {
        tagged(primitive.operand());
        string(subject.field(), true);
      }
      case HAS_NO_FIELD, INHERITS -> string(subject.field(), true);
      case HAS_SUBFIELD, HAS_NO_SUBFIELD, SUBFIELD_INHERITS -> word(subject.subfield());
      case HAS_INSTANCE, HAS_NO_INSTANCE, FORCE_HAS_NO_INSTANCE -> string(subject.object(), true);
      case HAS_VALUE, SUBFIELD_HAS_VALUE, INVOKED_WITH -> tagged(primitive.operand());
      case NOT_A_CLASS, FORCE_NOT_A_CLASS -> {}
    }
    endLine(";");
  }

  /** A MANAGED OBJECT CLASS statement, from the primitives that define the class's fields. */
  public void managedObjectClass(String name, String parent, List<Primitive> fields) {
    string(name, true);
    word("MANAGED OBJECT CLASS");
    endLine(";");
    word(INDENT + "PARENT IS");
    string(parent, true);
    endLine(";");
    word(INDENT + "ATTRLIST");
    for (int i = 0; i < fields.size(); i++) {
      Primitive field = fields.get(i);
      endLine(i == 0 ? "" : ",");
      word(INDENT + " ");
      string(field.subject().field(), true);
      word(field.operand().type().name());
      if (field.verb() != Verb.HAS_FIELD) {
        word(field.verb() == Verb.HAS_PRV_FIELD ? "PRIVATE" : "PUBLIC_INDEXED");
      }
    }
    endLine(";");
    lines.accept("END;");
  }

  /** The names that stand before the verb. */
  private static List<String> before(Verb verb, Address subject) {
    return switch (verb) {
      case HAS_SUBFIELD, HAS_NO_SUBFIELD -> List.of(subject.className(), subject.field());
      case INHERITS -> parts(subject.withField(""));
      case SUBFIELD_INHERITS -> parts(subject.withSubfield(""));
      case INVOKED_WITH -> subject.field().isEmpty() ? List.of(subject.object()) : parts(subject);
      case HAS_VALUE, SUBFIELD_HAS_VALUE, IS_LINKED_TO, IS_NOT_LINKED_TO -> parts(subject);
      default -> List.of(subject.className());
    };
  }

  private static List<String> parts(Address address) {
    List<String> parts =
        List.of(address.className(), address.object(), address.field(), address.subfield());
    int count = parts.size();
    while (count > 1 && parts.get(count - 1).isEmpty()) {
      count--;
    }
    return parts.subList(0, count);
  }

  private void path(List<String> parts) {
    string(parts.get(0), true);
    restOfPath(parts);
  }

  private void restOfPath(List<String> parts) {
    for (int i = 1; i < parts.size(); i++) {
      add(".", false);
      if (i == 3) {
        add(parts.get(i), false);
      } else if (!parts.get(i).isEmpty()) {
        string(parts.get(i), false);
      }
    }
  }

  private void tagged(Literal value) {
    word("(" + value.type() + ")");
    value(value);
  }

  private void value(Literal value) {
    if (value instanceof Literal.Text text) {
      string(text.text(), true);
    } else if (value instanceof Literal.Hex hex) {
      hex(hex.digits());
    } else if (value instanceof Literal.Whole whole) {
      word(Integer.toString(whole.number()));
    } else if (value instanceof Literal.Floating floating) {
      word(Double.toString(floating.number()).replaceFirst("E(?!-)", "E+"));
    } else if (value instanceof Literal.Reference reference) {
      reference(reference.type(), reference.address());
    } else if (value instanceof Literal.Items items) {
      items(items.type(), items.items());
    }
  }

  private void reference(LoaderType type, Address address) {
    boolean nowhere = address.equals(Address.NOWHERE);
    if (type != LoaderType.OBJECTLINK) {
      boolean field = type == LoaderType.FIELDID && !nowhere;
      path(field ? List.of(address.className(), address.field()) : parts(address));
    } else if (nowhere) {
      word("()");
    } else {
      word("(");
      path(parts(address));
      add(")", false);
    }
  }

  private void items(LoaderType type, List<Literal> items) {
    boolean tags =
        type == LoaderType.SELFDEFINING
            || type == LoaderType.METHODPARAMETERLIST
            || type == LoaderType.INDEXLIST;
    if (tags || type == LoaderType.METHODSPEC || items.isEmpty()) {
      word("(");
      items.forEach(tags ? this::tagged : this::value);
      add(")", false);
      return;
    }
    for (int i = 0; i < items.size(); i++) {
      if (i > 0 && type != LoaderType.OBJECTLINKLIST) {
        add(",", false);
      }
      value(items.get(i));
    }
  }

  private void hex(String digits) {
    int step = width == WIDTH ? WIDEST_PIECE : digits.length();
    int at = 0;
    do {
      int end = Math.min(digits.length(), at + step);
      word((at == 0 ? "X'" : "'") + digits.substring(at, end) + "'");
      at = end;
    } while (at < digits.length());
  }

  /** Writes a string in pieces, each of them either plain text or code units. */
  private void string(String text, boolean spaced) {
    int widest = width == WIDTH ? WIDEST_PIECE : Integer.MAX_VALUE;
    int at = 0;
    do {
      boolean first = at == 0;
      boolean plain = text.isEmpty() || isPlain(text.codePointAt(at));
      StringBuilder piece = new StringBuilder(plain ? "'" : "U'");
      int columns = 0;
      while (at < text.length() && columns < widest && isPlain(text.codePointAt(at)) == plain) {
        int c = plain ? text.codePointAt(at) : text.charAt(at);
        at += Character.charCount(c);
        if (!plain) {
          piece.append(HexFormat.of().withUpperCase().toHexDigits((char) c));
        } else {
          piece.appendCodePoint(c).append(c == '\'' ? "'" : "");
        }
        columns += !plain ? 4 : c == '\'' ? 2 : utf8Length(c);
      }
      add(piece.append('\'').toString(), spaced || !first);
    } while (at < text.length());
  }

  /** Whether a character comes back unharmed from a line of a file. */
  private static boolean isPlain(int c) {
    if (c < 0x7F) {
      return c >= ' ';
    }
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.UNASSIGNED ->
          false;
      default -> c != 0xFFFD;
    };
  }

  /** Columns are counted in bytes of UTF-8, so that the width holds however it is measured. */
  private static int utf8Length(int c) {
    return c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
  }

  private void word(String word) {
    add(word, true);
  }

  private void add(String token, boolean spaced) {
    int columns = 0;
    for (int i = 0; i < token.length(); i++) {
      char c = token.charAt(i);
      columns += Character.isSurrogate(c) ? 2 : utf8Length(c);
    }
    boolean blank = spaced && used > 0 && line.charAt(line.length() - 1) != '(';
    if (used > 0 && used + columns + (blank ? 1 : 0) > width) {
      endLine("");
      line.append(INDENT);
      used = INDENT.length();
    } else if (blank) {
      line.append(' ');
      used++;
    }
    line.append(token);
    used += columns;
  }

  private void endLine(String mark) {
    if (!mark.isEmpty()) {
      add(mark, false);
    }
    lines.accept(line.toString());
    line.setLength(0);
    used = 0;
  }
}
