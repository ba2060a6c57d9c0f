package org.netfocal.rodm.internal.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.Page;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Value;
import org.netfocal.formats.loader.Literal;
import org.netfocal.formats.loader.LoaderType;
import org.netfocal.formats.loader.StatementWriter;
import org.netfocal.formats.loader.ToLiteral;

/** Values as a query shows them. It is valid for one read. */
public final class Shown {
  private final ToLiteral literals;

  public Shown(RodmView view) {
    this.literals = new ToLiteral(view);
  }

  /** A line for each item of a list, up to what any answer can hold, or one for another value. */
  public List<String> lines(Value value, boolean hex) {
    if (value instanceof ListValue<?> list) {
      return list.items().stream()
          .limit(Page.MAX_LIMIT)
          .map(item -> item(item, hex, value instanceof SelfDefining))
          .toList();
    }
    return value.equals(ObjectLink.NULL) ? List.of() : List.of(item(value, hex, false));
  }

  /** The value or its items without quotes, to compare with what a user typed. */
  List<String> plain(Value value) {
    List<?> items = value instanceof ListValue<?> list ? list.items() : List.of(value);
    return items.stream().map(this::plainItem).toList();
  }

  private String plainItem(Object item) {
    if (item instanceof Bytes bytes) {
      return bytes.text();
    }
    if (!(item instanceof Value value)) {
      return item.toString();
    }
    Literal literal = literals.literal(value);
    if (literal instanceof Literal.Text text) {
      return text.text();
    } else if (literal instanceof Literal.Hex hex) {
      return hex.digits();
    } else if (literal instanceof Literal.Reference reference) {
      return reference.address().withField("").toString();
    }
    return value instanceof MethodSpec spec ? spec.method() : StatementWriter.text(literal);
  }

  private String item(Object item, boolean hex, boolean tagged) {
    if (item instanceof Bytes bytes) {
      return hex ? bytes.toString() : StatementWriter.text(ToLiteral.indexItem(bytes));
    }
    if (!(item instanceof Value value)) {
      return item.toString();
    }
    String tag = tagged ? "(" + LoaderType.of(value.type()) + ") " : "";
    String digits = hex ? digits(value) : null;
    if (digits != null) {
      return tag + "X'" + digits + "'";
    }
    if (!hex && value instanceof Value.TimeStamp time && time.lilianMillis() != 0) {
      return tag + time.instant();
    }
    return tag + StatementWriter.text(literals.literal(value));
  }

  /** The bytes that NetView would hold, for the types whose literal is not those bytes. */
  private static @Nullable String digits(Value value) {
    return switch (value.type()) {
      case CHAR_VAR -> Bytes.ofText(((Value.CharVar) value).text()).hex();
      case INTEGER -> "%08X".formatted(((Value.Int) value).value());
      case SMALLINT -> "%04X".formatted(((Value.Smallint) value).value());
      case CLASS_ID -> "%08X".formatted(((ClassId) value).value());
      case FIELD_ID -> "%08X".formatted(((FieldId) value).value());
      case OBJECT_ID -> "%016X".formatted(((ObjectId) value).value());
      default -> null;
    };
  }
}
