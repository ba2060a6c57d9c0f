package org.netfocal.formats.log;

import java.io.IOException;
import java.io.InputStream;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.message.Message;
import org.netfocal.formats.text.TextReader;

/** Reads a saved log of any layout, which it tells from the first lines. */
public final class LogReader {
  /** The most characters in one line. */
  public static final int LONGEST_LINE = 1 << 20;

  private static final int SAMPLE_LINES = 100;
  private static final int SAMPLE_CHARS = 1 << 20;

  private static final Layout PLAIN =
      new Layout() {
        @Override
        public boolean recognises(String line) {
          return true;
        }

        @Override
        public void accept(String line, Consumer<Message> messages) {
          messages.accept(Message.ofText(Message.Source.IMPORT, line));
        }
      };

  private LogReader() {}

  /**
   * Gives each message to the consumer, in order. A blank line is no message, in any layout.
   *
   * @param name what errors call the file
   * @param zone the zone of the system that wrote the log
   * @throws InvalidInputException if the file is not text, or a line is too long
   */
  public static void read(String name, InputStream file, ZoneId zone, Consumer<Message> messages)
      throws IOException {
    TextReader lines = new TextReader(name, file, LONGEST_LINE);
    List<String> sample = new ArrayList<>();
    String line = nextLine(lines);
    for (int chars = 0; line != null && sample.size() < SAMPLE_LINES && chars < SAMPLE_CHARS; ) {
      sample.add(line);
      chars += line.length();
      line = nextLine(lines);
    }
    Layout layout =
        Stream.of(new ZosSyslogLayout(zone), new HardcopyLayout())
            .filter(each -> sample.stream().filter(each::recognises).count() * 2 >= sample.size())
            .findFirst()
            .orElse(PLAIN);
    sample.forEach(each -> layout.accept(each, messages));
    for (; line != null; line = nextLine(lines)) {
      layout.accept(line, messages);
    }
    layout.finish(messages);
  }

  private static @Nullable String nextLine(TextReader lines) throws IOException {
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      // A crash or a rotation by truncating leaves NULs, and a printer's page starts with FF.
      int start = 0;
      while (start < line.length() && (line.charAt(start) == 0 || line.charAt(start) == '\f')) {
        start++;
      }
      String rest = line.substring(start);
      if (!rest.isBlank()) {
        return rest;
      }
    }
    return null;
  }
}
