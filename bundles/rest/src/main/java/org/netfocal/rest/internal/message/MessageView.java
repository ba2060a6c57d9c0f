package org.netfocal.rest.internal.message;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.message.Message;
import org.netfocal.api.message.Trap;

/** A message as the API shows it. What it lacks is null, and so left out. */
public record MessageView(
    long id,
    Instant time,
    Instant received,
    String source,
    @Nullable String host,
    @Nullable String app,
    @Nullable Integer severity,
    @Nullable String messageId,
    @Nullable String text,
    @Nullable Map<String, Map<String, String>> structuredData,
    @Nullable String trapOid,
    @Nullable List<VarbindView> varbinds,
    @Nullable Map<String, String> attributes) {

  public record VarbindView(String oid, String type, String value, @Nullable String hex) {}

  static MessageView of(Entry<Message> entry) {
    Message message = entry.value();
    Trap trap = message.trap();
    return new MessageView(
        entry.id(),
        Objects.requireNonNullElse(message.time(), entry.received()),
        entry.received(),
        message.source().name().toLowerCase(Locale.ROOT),
        message.host(),
        message.app(),
        message.severity(),
        message.messageId(),
        message.text().isEmpty() ? null : message.text(),
        message.structuredData().isEmpty() ? null : message.structuredData(),
        trap == null ? null : trap.oid(),
        trap == null
            ? null
            : trap.varbinds().stream()
                .map(bind -> new VarbindView(bind.oid(), bind.type(), bind.value(), bind.hex()))
                .toList(),
        message.attributes().isEmpty() ? null : new TreeMap<>(message.attributes()));
  }
}
