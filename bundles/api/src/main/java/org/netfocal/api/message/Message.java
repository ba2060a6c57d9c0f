package org.netfocal.api.message;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.journal.Topic;

/**
 * One syslog message, trap or log record. What it lacks is null, never empty.
 *
 * @param time the time it gives for itself, to the millisecond
 * @param host the origin that it names, or else the sender's address
 * @param severity syslog's, from 0 (emergency) to 7 (debug)
 * @param text the lines of a multi-line message are joined by line feeds
 * @param structuredData RFC 5424 parameters, by element id and name
 * @param attributes further facts of its source, such as {@code sender}, {@code facility} or {@code
 *     job}
 */
public record Message(
    Source source,
    @Nullable Instant time,
    @Nullable String host,
    @Nullable String app,
    @Nullable Integer severity,
    String text,
    Map<String, Map<String, String>> structuredData,
    @Nullable Trap trap,
    Map<String, String> attributes) {

  /** Every message, as it arrived. */
  public static final Topic<Message> TOPIC = new Topic<>("messages", Message.class);

  /** How a message came in. */
  public enum Source {
    SYSLOG,
    TRAP,
    IMPORT,
    INTERNAL
  }

  public Message {
    if (severity != null && (severity < 0 || severity > 7)) {
      throw new IllegalArgumentException("severity " + severity + " is not from 0 to 7");
    }
    host = host == null || host.isEmpty() ? null : host;
    app = app == null || app.isEmpty() ? null : app;
    structuredData = structuredData.isEmpty() ? Map.of() : orderedCopy(structuredData);
    attributes = Map.copyOf(attributes);
  }

  /** A message that is only its text. */
  public static Message ofText(Source source, String text) {
    return new Message(source, null, null, null, null, text, Map.of(), null, Map.of());
  }

  /** The first word of the text, which is MSGID in the automation table; null if it has none. */
  public @Nullable String messageId() {
    int start = 0;
    while (start < text.length() && text.charAt(start) <= ' ') {
      start++;
    }
    int end = start;
    while (end < text.length() && text.charAt(end) > ' ') {
      end++;
    }
    return start == end ? null : text.substring(start, end);
  }

  private static Map<String, Map<String, String>> orderedCopy(
      Map<String, Map<String, String>> elements) {
    Map<String, Map<String, String>> copy = new LinkedHashMap<>();
    elements.forEach(
        (id, values) -> copy.put(id, Collections.unmodifiableMap(new LinkedHashMap<>(values))));
    return Collections.unmodifiableMap(copy);
  }
}
