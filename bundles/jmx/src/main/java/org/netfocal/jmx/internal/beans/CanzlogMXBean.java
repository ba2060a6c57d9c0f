package org.netfocal.jmx.internal.beans;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code org.netfocal:type=Canzlog}: the log of all messages, newest first. */
public interface CanzlogMXBean {
  /** A message, with its time in ISO 8601. */
  record Item(
      long id,
      String time,
      @Nullable String host,
      @Nullable String app,
      @Nullable Integer severity,
      @Nullable String messageId,
      @Nullable String trapOid,
      String text) {}

  /** The first items, and how many matched. */
  record Listing(long total, List<Item> items) {}

  long getMessageCount();

  /** The first page of messages. */
  List<Item> getMessages();

  /**
   * Lists messages. An empty filter matches all.
   *
   * @param text a substring of the text; the other filters are whole values
   */
  Listing list(
      @Nullable String text,
      @Nullable String host,
      @Nullable String trapOid,
      @Nullable String messageId,
      int limit);
}
