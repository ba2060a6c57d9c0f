package org.netfocal.formats.log;

import java.util.function.Consumer;
import org.netfocal.api.message.Message;

/** One way in which a log frames its messages. An instance reads one file. */
interface Layout {
  /** Whether the line is typical of this layout. */
  boolean recognises(String line);

  /** Takes the next line that is not blank. One that fits no record is kept whole as a message. */
  void accept(String line, Consumer<Message> messages);

  /** Gives up whatever still waits for more lines. */
  default void finish(Consumer<Message> messages) {}
}
