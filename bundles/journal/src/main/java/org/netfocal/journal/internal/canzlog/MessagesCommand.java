package org.netfocal.journal.internal.canzlog;

import java.util.List;
import org.netfocal.api.Page;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.message.Canzlog;
import org.netfocal.api.message.Message;
import org.netfocal.api.message.MessageFilter;
import org.netfocal.api.security.Role;
import org.netfocal.formats.display.Display;
import org.netfocal.formats.display.TextTable;

/** MESSAGES: the newest messages of Canzlog. */
public final class MessagesCommand implements Command {
  private static final CommandHelp HELP =
      new CommandHelp(
          "MESSAGES",
          Role.VIEWER,
          "Lists the newest messages in Canzlog",
          List.of(
              "MESSAGES [TEXT=substring] [HOST=host] [MSGID=id] [TRAPOID=oid] [LIMIT=n]",
              "A message must meet every condition, and case matters. LIMIT is 100 unless given.",
              "Example: MESSAGES HOST=192.0.2.9 TEXT='changed state' LIMIT=20"));

  private final Canzlog canzlog;

  public MessagesCommand(Canzlog canzlog) {
    this.canzlog = canzlog;
  }

  @Override
  public CommandHelp help() {
    return HELP;
  }

  @Override
  public int run(Invocation invocation) {
    Operands operands = invocation.operands().allow(0, "TEXT", "HOST", "MSGID", "TRAPOID", "LIMIT");
    MessageFilter filter =
        new MessageFilter(
            operands.optional("TEXT"),
            operands.optional("HOST"),
            operands.optional("TRAPOID"),
            operands.optional("MSGID"));
    Page<Entry<Message>> page =
        canzlog.browse(invocation.caller(), filter, operands.number("LIMIT", Page.DEFAULT_LIMIT));
    TextTable table = new TextTable("ID", "RECEIVED", "HOST", "APP", "TEXT");
    for (Entry<Message> entry : page.items()) {
      Message message = entry.value();
      table.row(
          entry.id(),
          Display.time(entry.received()),
          message.host(),
          message.app(),
          message.text());
    }
    invocation.say("NFC101I MESSAGES: " + page.items().size() + " of " + page.total());
    if (!page.items().isEmpty()) {
      table.lines().forEach(invocation::say);
    }
    return 0;
  }
}
