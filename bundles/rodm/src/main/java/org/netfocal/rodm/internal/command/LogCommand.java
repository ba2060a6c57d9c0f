package org.netfocal.rodm.internal.command;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.Page;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.security.Role;
import org.netfocal.formats.display.Display;
import org.netfocal.formats.display.TextTable;
import org.netfocal.rodm.internal.engine.Diagnostics;
import org.netfocal.rodm.internal.log.LogRecord;
import org.netfocal.rodm.internal.view.Wildcard;

/** The RODMLOG command. */
public record LogCommand(Diagnostics diagnostics) implements Command {
  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "RODMLOG",
        Role.VIEWER,
        "Lists the newest records of the RODM log",
        List.of(
            "RODMLOG [TYPE='n ...'] [METHOD=name] [USER=name] [FROM=time] [TO=time] [LIMIT=n]",
            "  TYPE      0 start, 1 a method's text, 2 a user's call, 3 and 4 a method's return code,",
            "            5 system failure, 6 operator request, 7 a method's crash, 8 statistics,",
            "            9 a method's call, 10 a method's entry or exit",
            "  METHOD    only this method's records; * stands for any characters",
            "  USER      only this user's records; * stands for any characters",
            "  FROM, TO  such as 2026-03-02T10:00:00Z",
            "  LIMIT     the most records to show; " + Page.DEFAULT_LIMIT + " by default",
            "RODMTRACE sets what is logged.",
            "Example: RODMLOG TYPE='1 7' METHOD=EKG*"));
  }

  @Override
  public int run(Invocation invocation) {
    Operands operands =
        invocation.operands().allow(0, "TYPE", "METHOD", "USER", "FROM", "TO", "LIMIT");
    Page<LogRecord> page =
        diagnostics.log(
            invocation.caller(), filter(operands), operands.number("LIMIT", Page.DEFAULT_LIMIT));
    if (!page.items().isEmpty()) {
      TextTable table = new TextTable("TIME", "TYPE", "TRANSACTION", "USER", "METHOD", "TEXT");
      for (LogRecord record : page.items()) {
        table.row(
            Display.time(record.time()),
            record.type().number(),
            record.transaction() == 0 ? null : record.transaction(),
            record.user(),
            record.method().isEmpty() ? null : record.method(),
            record.text());
      }
      table.lines().forEach(invocation::say);
    }
    invocation.say("NFC705I " + page.items().size() + " of " + page.total() + " log records shown");
    return 0;
  }

  private static Predicate<LogRecord> filter(Operands operands) {
    Set<LogRecord.Type> types = types(operands.optional("TYPE"));
    Wildcard method = Wildcard.of(operands.keywords().getOrDefault("METHOD", "*"), "*");
    Wildcard user = Wildcard.of(operands.keywords().getOrDefault("USER", "*"), "*");
    Instant from = time(operands, "FROM", Instant.MIN);
    Instant to = time(operands, "TO", Instant.MAX);
    return record ->
        types.contains(record.type())
            && method.matches(record.method())
            && user.matches(record.user())
            && !record.time().isBefore(from)
            && !record.time().isAfter(to);
  }

  private static Set<LogRecord.Type> types(@Nullable String list) {
    return list == null
        ? EnumSet.allOf(LogRecord.Type.class)
        : Lists.words(list).map(LogCommand::type).collect(Collectors.toSet());
  }

  private static LogRecord.Type type(String word) {
    return LogRecord.Type.numbered(word.matches("[0-9]{1,2}") ? Integer.parseInt(word) : -1)
        .orElseThrow(
            () -> new InvalidInputException("TYPE holds " + word + "; give numbers from 0 to 10"));
  }

  private static Instant time(Operands operands, String keyword, Instant fallback) {
    String text = operands.optional(keyword);
    try {
      // With a blank for the T, it is the form that the listing shows.
      return text == null ? fallback : OffsetDateTime.parse(text.replace(' ', 'T')).toInstant();
    } catch (DateTimeParseException e) {
      throw new InvalidInputException(
          keyword + "=" + text + " is not a time such as 2026-03-02T10:00:00Z");
    }
  }
}
