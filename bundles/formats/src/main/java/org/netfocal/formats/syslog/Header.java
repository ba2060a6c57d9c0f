package org.netfocal.formats.syslog;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one attempt to read a message has found ahead of its text. */
final class Header {
  @Nullable Instant time;
  @Nullable String host;
  @Nullable String app;
  @Nullable String pid;
  @Nullable String msgid;
  @Nullable String sequence;
  @Nullable String process;
  @Nullable Integer severity;
  Map<String, Map<String, String>> structuredData = Map.of();
}
