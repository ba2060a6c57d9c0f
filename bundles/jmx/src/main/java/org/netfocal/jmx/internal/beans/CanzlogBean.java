package org.netfocal.jmx.internal.beans;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.Page;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.message.Canzlog;
import org.netfocal.api.message.Message;
import org.netfocal.api.message.MessageFilter;
import org.netfocal.api.message.Trap;

/** Translates JMX to {@link Canzlog}. */
public final class CanzlogBean implements CanzlogMXBean {
  private final Supplier<Canzlog> canzlog;

  public CanzlogBean(Supplier<Canzlog> canzlog) {
    this.canzlog = canzlog;
  }

  @Override
  public long getMessageCount() {
    return browse(MessageFilter.ALL, 0).total();
  }

  @Override
  public List<Item> getMessages() {
    return browse(MessageFilter.ALL, Page.DEFAULT_LIMIT).items();
  }

  @Override
  public Listing list(
      @Nullable String text,
      @Nullable String host,
      @Nullable String trapOid,
      @Nullable String messageId,
      int limit) {
    return browse(
        new MessageFilter(
            Filters.optional(text),
            Filters.optional(host),
            Filters.optional(trapOid),
            Filters.optional(messageId)),
        limit);
  }

  private Listing browse(MessageFilter filter, int limit) {
    Page<Entry<Message>> page =
        CurrentCaller.ask(caller -> canzlog.get().browse(caller, filter, Page.checkLimit(limit)));
    return new Listing(page.total(), page.items().stream().map(CanzlogBean::item).toList());
  }

  private static Item item(Entry<Message> entry) {
    Message message = entry.value();
    Trap trap = message.trap();
    return new Item(
        entry.id(),
        Objects.requireNonNullElse(message.time(), entry.received()).toString(),
        message.host(),
        message.app(),
        message.severity(),
        message.messageId(),
        trap == null ? null : trap.oid(),
        message.text());
  }
}
