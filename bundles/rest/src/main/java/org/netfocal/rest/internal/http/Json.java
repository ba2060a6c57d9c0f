package org.netfocal.rest.internal.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.type.LogicalType;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.time.Instant;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;

/** The API's JSON: strict in what it reads, and with errors that name no Java type. */
public final class Json {
  public static final String MEDIA_TYPE = "application/json";

  static final int MAX_DEPTH = 64;

  /** Leaves out nulls, and writes times in ISO 8601. */
  public static final ObjectMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                  // A list that fails half way must not look complete.
                  .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
                  .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
                  .build())
          .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
          .withCoercionConfig(
              LogicalType.Textual,
              text ->
                  text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                      .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                      .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail))
          .addModule(new SimpleModule().addSerializer(Instant.class, ToStringSerializer.instance))
          .build();

  private Json() {}

  /** The body of an error. */
  static String error(String message) {
    return MAPPER.createObjectNode().put("error", message).toString();
  }

  /** Reads a body that holds one object and nothing else. */
  static Object read(InputStream body, Type type) throws IOException {
    try (JsonParser parser = MAPPER.createParser(body)) {
      JsonToken first = parser.nextToken();
      if (first != JsonToken.START_OBJECT) {
        throw new InvalidInputException(
            (first == null ? "the body is empty" : "the body does not start with {")
                + "; send a JSON object");
      }
      Object value = MAPPER.readValue(parser, MAPPER.constructType(type));
      if (parser.nextToken() != null) {
        throw new InvalidInputException(
            "more follows the JSON object" + place(parser.currentTokenLocation()) + "; send one");
      }
      return value;
    } catch (JsonProcessingException e) {
      throw new InvalidInputException(explain(e));
    } catch (CharConversionException e) {
      throw new InvalidInputException("the body is not text; send JSON in UTF-8");
    }
  }

  private static String explain(JsonProcessingException failure) {
    if (failure instanceof UnrecognizedPropertyException unknown) {
      return "the field "
          + Parameters.quote(unknown.getPropertyName())
          + " is not known; the fields are "
          + unknown.getKnownPropertyIds().stream()
              .map(String::valueOf)
              .sorted()
              .collect(Collectors.joining(", "));
    }
    if (failure instanceof MismatchedInputException mismatch) {
      String field =
          mismatch.getPath().stream()
              .map(JsonMappingException.Reference::getFieldName)
              .filter(Objects::nonNull)
              .collect(Collectors.joining("."));
      return "the field "
          + Parameters.quote(field)
          + place(failure.getLocation())
          + (mismatch.getTargetType() == String.class
              ? " must be a string"
              : " has the wrong type; see /api/v1/openapi.json");
    }
    if (failure.getCause() instanceof JsonProcessingException cause) {
      return explain(cause);
    }
    if (failure instanceof StreamConstraintsException) {
      return "the JSON is nested more than "
          + MAX_DEPTH
          + " deep, or has a number over "
          + StreamReadConstraints.DEFAULT_MAX_NUM_LEN
          + " digits or a name over "
          + StreamReadConstraints.DEFAULT_MAX_NAME_LEN
          + " characters; send something simpler";
    }
    String cause =
        failure instanceof JsonEOFException
            ? "it ends too soon"
            // What follows is advice to programmers who use Jackson.
            : failure
                .getOriginalMessage()
                .replaceFirst(
                    "(?s)(: enable `| \\(consider | \\(for |\\(not rec| \\(start marker).*", "");
    return "the body is not valid JSON" + place(failure.getLocation()) + ": " + cause;
  }

  private static String place(@Nullable JsonLocation location) {
    return location == null
        ? ""
        : " at line " + location.getLineNr() + ", column " + location.getColumnNr();
  }
}
