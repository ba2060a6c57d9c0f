package org.netfocal.jmx.internal.jolokia;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.json.simple.parser.JSONParser;
import org.json.simple.parser.ParseException;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.LimitExceededException;

/** Reads the JSON of a POST, within limits. */
public final class RequestBody {
  public static final int MAX_BYTES = 1 << 20;
  static final int MAX_DEPTH = 32;
  static final int MAX_BULK = 1000;

  private RequestBody() {}

  /** A map for one request, or a list for a bulk request. */
  public static Object parse(byte[] body) {
    Object json = parseJson(decode(body));
    checkDepth(json, 1);
    if (json instanceof List<?> bulk && bulk.size() > MAX_BULK) {
      throw new LimitExceededException(
          "the bulk request has " + bulk.size() + " requests; the limit is " + MAX_BULK);
    }
    if (json instanceof Map || json instanceof List) {
      return json;
    }
    throw new InvalidInputException("the body must be a JSON object, or an array of them");
  }

  private static String decode(byte[] body) {
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(body)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw new InvalidInputException("the body is not UTF-8");
    }
  }

  private static @Nullable Object parseJson(String text) {
    // This parser keeps its own stack, so depth can be checked afterwards.
    JSONParser parser = new JSONParser();
    try {
      return parser.parse(text);
    } catch (ParseException | NumberFormatException e) {
      throw new InvalidInputException(
          "the body is not valid JSON at character " + (parser.getPosition() + 1));
    }
  }

  private static void checkDepth(@Nullable Object json, int depth) {
    Object members = json instanceof Map<?, ?> object ? object.values() : json;
    if (members instanceof Collection<?> children) {
      if (depth > MAX_DEPTH) {
        throw new LimitExceededException(
            "the JSON is nested deeper than the limit of " + MAX_DEPTH);
      }
      children.forEach(child -> checkDepth(child, depth + 1));
    }
  }
}
