package org.netfocal.formats.syslog;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The STRUCTURED-DATA of RFC 5424, section 6.3. */
final class StructuredData {
  private static final int MOST_PARAMETERS = 1000;

  private final Cursor in;
  private final Map<String, Map<String, String>> elements = new LinkedHashMap<>();
  private int parameters;

  private StructuredData(Cursor in) {
    this.in = in;
  }

  /** Takes the elements. If they are malformed it stays, so that they become part of the text. */
  static Map<String, Map<String, String>> take(Cursor in) {
    int from = in.at;
    StructuredData data = new StructuredData(in);
    while (in.skip('[')) {
      if (!data.element()) {
        in.at = from;
        return Map.of();
      }
    }
    return data.elements;
  }

  private boolean element() {
    String id = name();
    Map<String, String> values = elements.computeIfAbsent(id, unused -> new LinkedHashMap<>());
    while (in.skipBlanks() && in.peek() != ']') {
      String name = name();
      String value = !name.isEmpty() && in.skip("=\"") ? value() : null;
      if (value == null || ++parameters > MOST_PARAMETERS) {
        return false;
      }
      values.merge(name, value, (earlier, later) -> earlier + "," + later);
    }
    return !id.isEmpty() && in.skip(']');
  }

  private String name() {
    int end = in.at;
    for (char c = in.peek(); c > ' ' && c != '=' && c != ']' && c != '"'; c = in.charAt(end)) {
      end++;
    }
    return in.takeUpTo(end);
  }

  private @Nullable String value() {
    StringBuilder value = new StringBuilder();
    while (!in.atEnd()) {
      char c = in.charAt(in.at++);
      char next = in.peek();
      // Senders forget to escape quotes, so one ends the value only where a value can end.
      if (c == '"' && (next == ' ' || next == ']')) {
        return value.toString();
      }
      if (c == '\\' && (next == '"' || next == '\\' || next == ']')) {
        c = next;
        in.at++;
      }
      value.append(c);
    }
    return null;
  }
}
