package org.netfocal.formats.log;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netfocal.api.message.Message;

/**
 * The MVS 3.8 hardcopy log: route codes, a time with no date, the job and the text, a line each.
 */
final class HardcopyLayout implements Layout {
  private static final Pattern RECORD =
      Pattern.compile(
          "\\s{0,2}(?<routes>[0-9A-F]{4})\\s++"
              + "(?:(?<time>\\d\\d\\.\\d\\d\\.\\d\\d)"
              + "(?:\\s{1,2}(?<job>(?:JOB|STC|TSU) {0,4}\\d{1,5}))?"
              + "|(?<nipTime>\\d{6}) NIP)"
              + "(?<text>\\s.*|)",
          Pattern.DOTALL);

  @Override
  public boolean recognises(String line) {
    return RECORD.matcher(line).matches();
  }

  @Override
  public void accept(String saved, Consumer<Message> messages) {
    String line = ConsoleText.withBlanks(saved);
    Matcher fields = RECORD.matcher(line);
    if (!fields.matches()) {
      messages.accept(Message.ofText(Message.Source.IMPORT, line));
      return;
    }
    Map<String, String> attributes = new HashMap<>();
    attributes.put("routeCodes", fields.group("routes"));
    String time = fields.group("time");
    attributes.put(
        "timeOfDay",
        time != null
            ? time.replace('.', ':')
            : fields.group("nipTime").replaceFirst("(..)(..)", "$1:$2:"));
    if (fields.group("job") != null) {
      attributes.put("job", fields.group("job").replace(' ', '0'));
    }
    String text = ConsoleText.unmarked(fields.group("text"), false, attributes);
    messages.accept(
        new Message(
            Message.Source.IMPORT, null, null, null, null, text, Map.of(), null, attributes));
  }
}
