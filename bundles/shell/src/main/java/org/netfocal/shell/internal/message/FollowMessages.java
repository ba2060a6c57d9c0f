package org.netfocal.shell.internal.message;

import java.time.Duration;
import java.util.Objects;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.Page;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.message.Canzlog;
import org.netfocal.api.message.Message;

@Service
@Command(
    scope = "message",
    name = "follow",
    description = "Shows messages as they arrive, until Ctrl-C or the limit")
public final class FollowMessages extends MessageAction {
  private static final int BATCH = 1000;
  private static final int NO_LIMIT = 0;

  public FollowMessages() {
    limit = NO_LIMIT;
  }

  @Override
  protected int run() throws InterruptedException {
    long left = Page.checkLimit(limit) == NO_LIMIT ? Long.MAX_VALUE : limit;
    long cursor = Long.MAX_VALUE;
    // The output fails when the reader of a pipe has had enough.
    while (left > 0 && !System.out.checkError() && !Thread.currentThread().isInterrupted()) {
      Canzlog.Tail tail =
          canzlog()
              .follow(
                  caller(), filter(), cursor, (int) Math.min(left, BATCH), Duration.ofSeconds(1));
      print(tail.entries().stream().map(FollowMessages::line).toList());
      left -= tail.entries().size();
      cursor = tail.cursor();
    }
    return 0;
  }

  private static String line(Entry<Message> entry) {
    Message message = entry.value();
    return String.join(
        "  ",
        time(entry),
        Objects.toString(message.host(), "-"),
        Objects.toString(message.app(), "-"),
        message.text());
  }
}
