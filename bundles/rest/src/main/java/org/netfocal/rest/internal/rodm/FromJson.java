package org.netfocal.rest.internal.rodm;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.ClassId;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Value;
import org.netfocal.formats.loader.ToValue;
import org.netfocal.rest.internal.http.Parameters;

/** Reads JSON as a value of a given type. Like RODM, it converts nothing. */
final class FromJson {
  private final RodmView view;

  FromJson(RodmView view) {
    this.view = view;
  }

  Value value(DataType type, JsonNode json) {
    return switch (type) {
      case CHAR_VAR -> Value.of(text(type, json));
      case GRAPHIC_VAR -> new Value.GraphicVar(text(type, json));
      case APPLICATION_ID, METHOD_NAME, OBJECT_NAME, SHORT_NAME, SUBSCRIBE_ID ->
          new Value.Name(type, text(type, json));
      case INTEGER -> Value.of(integer(type, json));
      case SMALLINT ->
          new Value.Smallint((short) whole(type, json, Short.MIN_VALUE, Short.MAX_VALUE));
      case FLOATING -> floating(json);
      case CLASS_ID ->
          json.isTextual()
              ? view.id(Entity.ofClass(json.textValue()))
              : new ClassId(integer(type, json));
      case FIELD_ID ->
          json.isTextual() ? view.queryFieldId(json.textValue()) : new FieldId(integer(type, json));
      case TIME_STAMP -> time(json);
      case ANONYMOUS_VAR, BER_VAR, CHAR_VAR_ADDR, ECB_ADDRESS, TRANS_ID, OBJECT_ID ->
          ToValue.hex(type, text(type, json));
      case INDEX_LIST -> new ListValue.IndexList(items(type, json, this::indexItem));
      case SELF_DEFINING -> parameters(json);
      case METHOD_PARAMETER_LIST -> new Value.MethodParameters(parameters(json));
      case METHOD_SPEC -> method(json);
      default ->
          throw new RodmException(
              Reason.WRONG_TYPE, "a " + type.label() + " can be given only in a loader file");
    };
  }

  /** A list of values, which is empty if it is left out. */
  SelfDefining parameters(@Nullable JsonNode json) {
    return json == null || json.isNull()
        ? SelfDefining.EMPTY
        : new SelfDefining(items(DataType.SELF_DEFINING, json, this::item));
  }

  private Value item(JsonNode json) {
    if (json.has("type") && json.has("value") && json.size() == 2) {
      String name = json.get("type").asText();
      DataType type =
          DataType.named(name)
              .orElseThrow(
                  () ->
                      new RodmException(
                          Reason.MALFORMED_DATA, Parameters.quote(name) + " is not a data type"));
      return value(type, json.get("value"));
    }
    if (json.isNumber()) {
      return value(json.isIntegralNumber() ? DataType.INTEGER : DataType.FLOATING, json);
    }
    if (!json.isTextual() && !json.isArray()) {
      throw wrong("an item", "a number, a string, a list or {\"type\", \"value\"}", json);
    }
    return value(json.isArray() ? DataType.SELF_DEFINING : DataType.CHAR_VAR, json);
  }

  private Bytes indexItem(JsonNode json) {
    if (json.isTextual() && json.textValue().chars().allMatch(HexFormat::isHexDigit)) {
      return Bytes.ofHex(json.textValue());
    }
    Value item = json.isObject() ? item(json) : SelfDefining.EMPTY;
    if (item instanceof Value.CharVar text) {
      return Bytes.ofText(text.text());
    } else if (item instanceof Value.AnonymousVar bytes) {
      return bytes.bytes();
    }
    throw wrong(
        "an item of an IndexList", "hex digits or {\"type\": \"CHARVAR\", \"value\": text}", json);
  }

  private Value method(JsonNode json) {
    if (json.isTextual()) {
      return MethodSpec.of(json.textValue());
    }
    if (!json.path("method").isTextual() || json.size() > (json.has("parameters") ? 2 : 1)) {
      throw wrong("a MethodSpec", "a name or {\"method\", \"parameters\"}", json);
    }
    return new MethodSpec(json.get("method").textValue(), parameters(json.get("parameters")));
  }

  private static Value time(JsonNode json) {
    if (!json.isTextual()) {
      return new Value.TimeStamp(whole(DataType.TIME_STAMP, json, 0, Long.MAX_VALUE));
    }
    if (json.textValue().chars().allMatch(HexFormat::isHexDigit)) {
      return ToValue.hex(DataType.TIME_STAMP, json.textValue());
    }
    try {
      return Value.TimeStamp.of(Instant.parse(json.textValue()));
    } catch (DateTimeParseException | ArithmeticException e) {
      throw wrong("a TimeStamp", "Lilian milliseconds, 16 hex digits or an ISO 8601 time", json);
    }
  }

  private static Value floating(JsonNode json) {
    if (!json.isNumber() || !Double.isFinite(json.doubleValue())) {
      throw wrong("a value of type Floating", "a finite number", json);
    }
    return new Value.Floating(json.doubleValue());
  }

  private static int integer(DataType type, JsonNode json) {
    return (int) whole(type, json, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  private static long whole(DataType type, JsonNode json, long least, long most) {
    if (!json.isIntegralNumber()) {
      throw wrong("a value of type " + type.label(), "a whole number", json);
    }
    if (!json.canConvertToLong() || json.longValue() < least || json.longValue() > most) {
      throw new RodmException(
          Reason.OUT_OF_RANGE,
          "a value of type " + type.label() + " is from " + least + " to " + most);
    }
    return json.longValue();
  }

  private static String text(DataType type, JsonNode json) {
    if (!json.isTextual()) {
      throw wrong("a value of type " + type.label(), "a string", json);
    }
    return json.textValue();
  }

  private static <T> List<T> items(DataType type, JsonNode json, Function<JsonNode, T> reader) {
    if (!json.isArray()) {
      throw wrong("a value of type " + type.label(), "a list", json);
    }
    List<T> items = new ArrayList<>();
    json.forEach(item -> items.add(reader.apply(item)));
    return items;
  }

  private static RodmException wrong(String what, String wanted, JsonNode json) {
    String found =
        json.isTextual()
            ? Parameters.quote(json.textValue())
            : "a JSON " + json.getNodeType().name().toLowerCase(Locale.ROOT);
    return new RodmException(Reason.WRONG_TYPE, what + " is " + wanted + ", not " + found);
  }
}
