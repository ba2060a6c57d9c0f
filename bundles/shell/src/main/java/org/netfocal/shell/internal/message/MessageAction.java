package org.netfocal.shell.internal.message;

import java.util.Objects;
import org.apache.karaf.shell.api.action.Option;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.message.Canzlog;
import org.netfocal.api.message.Message;
import org.netfocal.api.message.MessageFilter;
import org.netfocal.formats.display.Display;
import org.netfocal.shell.internal.action.ListAction;

/** What the commands that read Canzlog share. */
abstract class MessageAction extends ListAction {
  @Option(name = "--text", description = "Only those that hold this text")
  private @Nullable String text;

  @Option(name = "--host", description = "Only those from this host")
  private @Nullable String host;

  @Option(name = "--trap-oid", description = "Only traps with this OID")
  private @Nullable String trapOid;

  @Option(name = "--message-id", description = "Only those whose first word is this")
  private @Nullable String messageId;

  final MessageFilter filter() {
    return new MessageFilter(text, host, trapOid, messageId);
  }

  final Canzlog canzlog() {
    return service(Canzlog.class, "journal");
  }

  /** The time that the message gives, or else when it arrived. */
  static String time(Entry<Message> entry) {
    return Display.time(Objects.requireNonNullElse(entry.value().time(), entry.received()));
  }
}
