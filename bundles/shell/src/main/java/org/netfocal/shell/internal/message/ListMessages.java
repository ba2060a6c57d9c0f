package org.netfocal.shell.internal.message;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.Page;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.message.Message;
import org.netfocal.formats.display.TextTable;

@Service
@Command(scope = "message", name = "list", description = "Lists messages, newest first")
public final class ListMessages extends MessageAction {
  @Override
  protected int run() {
    Page<Entry<Message>> page = canzlog().browse(caller(), filter(), limit);
    TextTable table = new TextTable("ID", "TIME", "HOST", "APP", "TEXT");
    for (Entry<Message> entry : page.items()) {
      Message message = entry.value();
      table.row(entry.id(), time(entry), message.host(), message.app(), message.text());
    }
    return show(table, page, "messages");
  }
}
