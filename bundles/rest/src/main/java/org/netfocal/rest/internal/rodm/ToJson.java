package org.netfocal.rest.internal.rodm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.rodm.ObjectLink;
import org.netfocal.api.rodm.Recipient;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Subscription;
import org.netfocal.api.rodm.Value;
import org.netfocal.formats.loader.Literal;
import org.netfocal.formats.loader.LoaderType;
import org.netfocal.formats.loader.ToLiteral;

/** RODM's values as plain numbers, strings, lists and maps. It is valid for one read. */
final class ToJson {
  /** A value with the loader's name for its type. */
  record Tagged(String type, Object value) {}

  private final ToLiteral literals;
  private final boolean tagItems;

  /** With {@code tagItems}, each item of a SelfDefining value carries its type. */
  ToJson(RodmView view, boolean tagItems) {
    this.literals = new ToLiteral(view);
    this.tagItems = tagItems;
  }

  Tagged tagged(Value value) {
    return new Tagged(LoaderType.of(value.type()).name(), json(value));
  }

  Object json(Value value) {
    return switch (value.type()) {
      case CLASS_ID -> ((ClassId) value).value();
      case FIELD_ID -> ((FieldId) value).value();
      case OBJECT_ID -> "%016X".formatted(((ObjectId) value).value());
      case TIME_STAMP -> ((Value.TimeStamp) value).lilianMillis();
      case OBJECT_LINK -> ((ObjectLink) value).isNull() ? List.of() : List.of(farEnd(value));
      case OBJECT_LINK_LIST ->
          ((ListValue.ObjectLinks) value).items().stream().map(this::farEnd).toList();
      case METHOD_SPEC -> method((MethodSpec) value);
      case METHOD_PARAMETER_LIST -> json(((Value.MethodParameters) value).parameters());
      case SELF_DEFINING ->
          ((SelfDefining) value)
              .items().stream().map(item -> tagItems ? tagged(item) : json(item)).toList();
      case RECIPIENT_SPEC -> recipient((Recipient) value);
      case SUBSCRIPT_SPEC -> {
        Map<String, Object> both = method(((Subscription) value).method());
        both.putAll(recipient(((Subscription) value).recipient()));
        yield both;
      }
      default ->
          value instanceof ListValue<?> list
              ? list.items().stream().map(this::item).toList()
              : simple(literals.literal(value));
    };
  }

  private Object item(Object item) {
    if (item instanceof ListValue.ClassLink link) {
      return List.of(link.classId().value(), link.field().value());
    }
    return item instanceof Bytes bytes ? bytes.hex() : json((Value) item);
  }

  private String farEnd(Value link) {
    return ((Literal.Reference) literals.literal(link)).address().withField("").toString();
  }

  private Map<String, Object> method(MethodSpec spec) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("method", spec.method());
    json.put("parameters", json(spec.parameters()));
    return json;
  }

  private static Map<String, Object> recipient(Recipient recipient) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("user", recipient.user());
    json.put("queue", recipient.queue());
    json.put("userWord", recipient.userWord().hex());
    return json;
  }

  private static Object simple(Literal literal) {
    if (literal instanceof Literal.Whole whole) {
      return whole.number();
    } else if (literal instanceof Literal.Floating floating) {
      return floating.number();
    }
    return literal instanceof Literal.Hex hex ? hex.digits() : ((Literal.Text) literal).text();
  }
}
