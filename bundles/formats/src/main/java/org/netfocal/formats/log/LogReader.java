package org.netfocal.formats.log;

import java.io.IOException;
import java.io.InputStream;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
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

  private static final char ESCAPE = 0x1B;
  private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;]{0,40}[mK]");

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
            .filter(
                each ->
                    sample.stream().map(ConsoleText::withBlanks).filter(each::recognises).count()
                            * 2
                        >= sample.size())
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
      String clean = cleaned(line);
      if (!clean.isEmpty()) {
        return clean;
      }
    }
    return null;
  }

  /**
   * Leaves out what saving added: colours, padding, a printer's page breaks, the NULs of a crash.
   */
  private static String cleaned(String line) {
    String text = line.indexOf(ESCAPE) < 0 ? line : COLOUR.matcher(line).replaceAll("");
    int end = text.length();
    while (end > 0 && (text.charAt(end - 1) == 0 || isBlank(text.charAt(end - 1)))) {
      end--;
    }
    int start = 0;
    while (start < end && (text.charAt(start) == 0 || text.charAt(start) == '\f')) {
      start++;
    }
    return text.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || c == ConsoleText.NO_BREAK_SPACE;
  }
}
