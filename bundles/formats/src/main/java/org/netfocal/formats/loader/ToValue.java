package org.netfocal.formats.loader;

import java.util.HexFormat;
import java.util.List;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.EntityId;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.Recipient;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Subscription;
import org.netfocal.api.rodm.Value;

/** Turns literals into RODM's values, looking up the names in them. */
public final class ToValue {
  private final RodmView view;

  public ToValue(RodmView view) {
    this.view = view;
  }

  /** The type of a field that is declared with this one. */
  public static DataType fieldType(LoaderType type) {
    return switch (type) {
      case CLASSID -> DataType.INTEGER;
      case OBJECTID -> DataType.ANONYMOUS_VAR;
      default -> type.dataType();
    };
  }

  /** The class or object of an address. */
  public Entity entity(Address address) {
    String className = address.className();
    // The manual's sample listings spell the root in capitals.
    if (className.equals("UNIVERSALCLASS") && view.findClass(className).isEmpty()) {
      className = Entity.UNIVERSAL_CLASS.name();
    }
    return address.object().isEmpty()
        ? Entity.ofClass(className)
        : Entity.ofObject(className, address.object());
  }

  /** A value for a field, where a CLASSID is an Integer and an OBJECTID an AnonymousVar. */
  public Value forField(Literal literal) {
    Value value = value(literal);
    if (value instanceof ClassId id) {
      return Value.of(id.value());
    }
    if (value instanceof ObjectId id) {
      return Value.of(
          id.value() == 0 ? Bytes.EMPTY : Bytes.ofHex(HexFormat.of().toHexDigits(id.value())));
    }
    return value;
  }

  /**
   * A value of the literal's own type.
   *
   * @throws RodmException if a name in it names nothing
   */
  public Value value(Literal literal) {
    DataType type = literal.type().dataType();
    if (literal instanceof Literal.Text text) {
      return switch (type) {
        case CHAR_VAR -> Value.of(text.text());
        case GRAPHIC_VAR -> new Value.GraphicVar(text.text());
        default -> new Value.Name(type, text.text());
      };
    } else if (literal instanceof Literal.Whole whole) {
      return type == DataType.INTEGER
          ? Value.of(whole.number())
          : new Value.Smallint((short) whole.number());
    } else if (literal instanceof Literal.Floating floating) {
      return new Value.Floating(floating.number());
    } else if (literal instanceof Literal.Hex hex) {
      return hex(type, hex.digits());
    } else if (literal instanceof Literal.Reference reference) {
      return reference(type, reference.address());
    } else if (literal instanceof Literal.Items list) {
      return items(type, list.items());
    }
    return type.nullValue();
  }

  /** A value of one of the types that are written in hex. */
  public static Value hex(DataType type, String digits) {
    Bytes bytes = Bytes.ofHex(digits);
    if (type == DataType.ANONYMOUS_VAR || type == DataType.BER_VAR) {
      return type == DataType.BER_VAR ? new Value.BerVar(bytes) : Value.of(bytes);
    }
    boolean address = type == DataType.CHAR_VAR_ADDR || type == DataType.ECB_ADDRESS;
    int length = address ? Integer.BYTES : Long.BYTES;
    if (bytes.length() != length) {
      throw new RodmException(
          Reason.MALFORMED_DATA, "a " + type.label() + " is " + 2 * length + " hex digits");
    }
    long bits = HexFormat.fromHexDigitsToLong(digits);
    return switch (type) {
      case TRANS_ID -> new Value.TransId(bits);
      case OBJECT_ID -> new ObjectId(bits);
      case TIME_STAMP ->
          new Value.TimeStamp(
              HexFloat.toWhole(bits)
                  .orElseThrow(
                      () -> new RodmException(Reason.OUT_OF_RANGE, digits + " is not a time")));
      default -> new Value.Address(type, (int) bits);
    };
  }

  private Value reference(DataType type, Address address) {
    if (address.equals(Address.NOWHERE)) {
      return type.nullValue();
    }
    EntityId id = view.id(entity(address));
    if (address.field().isEmpty()) {
      return id;
    }
    FieldId field = view.queryFieldStructure(id, Field.named(address.field())).id();
    return id instanceof ObjectId object ? new ObjectLink(object, field) : field;
  }

  private Value items(DataType type, List<Literal> items) {
    return switch (type) {
      case SELF_DEFINING -> new SelfDefining(all(items, Value.class));
      case METHOD_PARAMETER_LIST ->
          new Value.MethodParameters(new SelfDefining(all(items, Value.class)));
      case INDEX_LIST -> new ListValue.IndexList(items.stream().map(ToValue::bytes).toList());
      case OBJECT_LINK_LIST -> new ListValue.ObjectLinks(all(items, ObjectLink.class));
      case OBJECT_ID_LIST -> new ListValue.ObjectIds(all(items, ObjectId.class));
      case CLASS_ID_LIST -> new ListValue.ClassIds(all(items, ClassId.class));
      case CLASS_LINK_LIST ->
          new ListValue.ClassLinks(items.stream().map(this::classLink).toList());
      case SUBSCRIPT_SPEC_LIST -> new ListValue.Subscriptions(all(items, Subscription.class));
      case METHOD_SPEC ->
          new MethodSpec(
              text(items.get(0)), ((Value.MethodParameters) value(items.get(1))).parameters());
      case RECIPIENT_SPEC ->
          new Recipient(text(items.get(0)), text(items.get(1)), bytes(items.get(2)));
      case SUBSCRIPT_SPEC ->
          new Subscription((MethodSpec) value(items.get(0)), (Recipient) value(items.get(1)));
      default -> throw new IllegalArgumentException(type + " has no parts");
    };
  }

  private ListValue.ClassLink classLink(Literal item) {
    Address address = ((Literal.Reference) item).address();
    return new ListValue.ClassLink(
        (ClassId) reference(DataType.CLASS_ID, address.withField("")), (FieldId) value(item));
  }

  private <T> List<T> all(List<Literal> items, Class<T> kind) {
    return items.stream().map(item -> kind.cast(value(item))).toList();
  }

  private static String text(Literal item) {
    return ((Literal.Text) item).text();
  }

  private static Bytes bytes(Literal item) {
    return item instanceof Literal.Hex hex ? Bytes.ofHex(hex.digits()) : Bytes.ofText(text(item));
  }
}
