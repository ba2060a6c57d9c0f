package org.netfocal.formats.log;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.message.Message;

/**
 * The z/OS SYSLOG and OPERLOG. The lines of a multi-line message carry its three-digit id, because
 * other messages come between them. Messages leave in the order of their first lines.
 */
final class ZosSyslogLayout implements Layout {
  /** A group whose end is this many messages or characters away has lost it. */
  private static final int MOST_WAITING_MESSAGES = 10_000;

  private static final int MOST_WAITING_CHARS = 4 << 20;
  private static final int LONGEST_MESSAGE = 1 << 20;

  private static final String PRINT_CONTROL = "[ 01+-]{0,2}";
  private static final Pattern FIRST =
      Pattern.compile(
          PRINT_CONTROL
              + "(?<type>[NWMOX])[A-Z ]?(?<routes>[0-9A-F]{7})?\\s++(?<system>\\S{1,8})\\s++"
              + "(?<year>\\d{4}|\\d\\d)\\.?(?<day>\\d{3})\\s++"
              + "(?<time>\\d\\d[:.]\\d\\d[:.]\\d\\d)(?<fraction>\\.\\d{1,3})?"
              + "(?:\\s{1,2}(?<job>(?:JOB|STC|TSU) {1,4}\\d{1,4}|\\S{1,8}))?"
              + "\\s++[0-9A-F]{8}(?<text>\\s.*|)",
          Pattern.DOTALL);
  private static final Pattern FOLLOWING =
      Pattern.compile(
          PRINT_CONTROL
              + "(?<type>[LDE])[A-Z]?\\s++(?<id>\\d{3})(?: [0-9A-F]{8})?(?: {1,2}|$)(?<text>.*)",
          Pattern.DOTALL);
  private static final Pattern CONTINUATION =
      Pattern.compile(PRINT_CONTROL + "S[CRIU]?(?:\\s++(?<text>.*))?", Pattern.DOTALL);
  private static final Pattern GROUP_ID = Pattern.compile("(?:^|\\s)(\\d{3})$");

  /** A message that may get more lines. */
  private static final class Draft {
    final Map<String, String> attributes = new HashMap<>();
    final StringBuilder text = new StringBuilder();
    @Nullable Instant time;
    @Nullable String system;
    @Nullable String groupId;
    boolean seeksGroupId;
    int firstLineEnd;
  }

  private final ZoneId zone;
  private final Deque<Draft> waiting = new ArrayDeque<>();
  private final Map<String, Draft> openGroups = new HashMap<>();
  private @Nullable Draft latest;
  private int waitingChars;

  ZosSyslogLayout(ZoneId zone) {
    this.zone = zone;
  }

  @Override
  public boolean recognises(String line) {
    // The shorter records need their long run of blanks to stand out from ordinary lines.
    return FIRST.matcher(line).matches()
        || (line.contains(" ".repeat(20))
            && (FOLLOWING.matcher(line).matches() || CONTINUATION.matcher(line).matches()));
  }

  @Override
  public void accept(String saved, Consumer<Message> messages) {
    String line = ConsoleText.withBlanks(saved);
    Matcher continuation = CONTINUATION.matcher(line);
    if (latest != null && latest.text.length() < LONGEST_MESSAGE && continuation.matches()) {
      String more = continuation.group("text");
      append(latest, more == null ? "" : " " + more.strip());
      return;
    }
    openLatestGroup();
    Matcher first = FIRST.matcher(line);
    Matcher following = FOLLOWING.matcher(line);
    if (first.matches()) {
      begin(first);
    } else if (following.matches()) {
      follow(following);
    } else {
      append(newDraft(), line);
    }
    release(messages);
  }

  @Override
  public void finish(Consumer<Message> messages) {
    openLatestGroup();
    openGroups.clear();
    latest = null;
    release(messages);
  }

  private void begin(Matcher fields) {
    Draft draft = newDraft();
    draft.system = fields.group("system");
    draft.time = time(fields);
    if (fields.group("routes") != null) {
      draft.attributes.put("routeCodes", fields.group("routes"));
    }
    if (fields.group("job") != null) {
      draft.attributes.put("job", fields.group("job").replace(' ', '0'));
    }
    String type = fields.group("type");
    append(draft, ConsoleText.unmarked(fields.group("text"), type.equals("W"), draft.attributes));
    draft.seeksGroupId = type.equals("M");
    draft.firstLineEnd = draft.text.length();
  }

  /** The id ends the M line, which is only known to be whole once no S record follows. */
  private void openLatestGroup() {
    Draft draft = latest;
    if (draft == null || !draft.seeksGroupId) {
      return;
    }
    draft.seeksGroupId = false;
    Matcher id = GROUP_ID.matcher(draft.text);
    if (id.find() || id.region(0, draft.firstLineEnd).find()) {
      draft.groupId = id.group(1);
      openGroups.put(draft.groupId, draft);
      int from = id.start();
      while (from > 0 && draft.text.charAt(from - 1) == ' ') {
        from--;
      }
      waitingChars -= id.end() - from;
      draft.text.delete(from, id.end());
    }
  }

  private void follow(Matcher fields) {
    String id = fields.group("id");
    Draft draft = openGroups.get(id);
    if (draft == null || draft.text.length() >= LONGEST_MESSAGE) {
      // The log starts inside this group, or the group has outgrown one message.
      draft = newDraft();
      draft.groupId = id;
      openGroups.put(id, draft);
    }
    append(draft, (draft.text.isEmpty() ? "" : "\n") + fields.group("text").stripTrailing());
    latest = draft;
    if (fields.group("type").equals("E")) {
      openGroups.remove(id);
    }
  }

  private Draft newDraft() {
    Draft draft = new Draft();
    waiting.add(draft);
    latest = draft;
    return draft;
  }

  private void append(Draft draft, String text) {
    draft.text.append(text);
    waitingChars += text.length();
  }

  private void release(Consumer<Message> messages) {
    for (Draft head = waiting.peek(); head != null; head = waiting.peek()) {
      boolean crowded = waiting.size() > MOST_WAITING_MESSAGES || waitingChars > MOST_WAITING_CHARS;
      boolean open = head.groupId != null && head.equals(openGroups.get(head.groupId));
      if (head.equals(latest) || (open && !crowded)) {
        return;
      }
      waiting.remove();
      if (open) {
        openGroups.remove(head.groupId);
      }
      waitingChars -= head.text.length();
      messages.accept(
          new Message(
              Message.Source.IMPORT,
              head.time,
              head.system,
              null,
              null,
              head.text.toString(),
              Map.of(),
              null,
              head.attributes));
    }
  }

  private @Nullable Instant time(Matcher fields) {
    int year = Integer.parseInt(fields.group("year"));
    if (year < 100) {
      year += year < 70 ? 2000 : 1900;
    }
    String fraction = Objects.requireNonNullElse(fields.group("fraction"), "");
    try {
      return LocalDate.ofYearDay(year, Integer.parseInt(fields.group("day")))
          .atTime(LocalTime.parse(fields.group("time").replace('.', ':') + fraction))
          .atZone(zone)
          .toInstant();
    } catch (DateTimeException e) {
      // The text is worth keeping even so; it gets its time of receipt.
      return null;
    }
  }
}
