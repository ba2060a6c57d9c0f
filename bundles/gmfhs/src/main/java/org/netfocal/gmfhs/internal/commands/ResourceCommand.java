package org.netfocal.gmfhs.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.Page;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.api.status.DisplayStatus;
import org.netfocal.api.status.Explanation;
import org.netfocal.api.status.Resource;
import org.netfocal.api.status.ResourceActions;
import org.netfocal.api.status.ResourceActions.Action;
import org.netfocal.api.status.ResourceDetails;
import org.netfocal.api.status.ResourceKey;
import org.netfocal.api.status.StatusAnalysis;
import org.netfocal.formats.display.Display;
import org.netfocal.formats.display.TextTable;
import org.netfocal.gmfhs.internal.model.UserFlags;

/** The RESOURCE command: asks about one resource, or acts on it. */
public final class ResourceCommand implements Command {
  private final ResourceActions actions;
  private final StatusAnalysis analysis;

  public ResourceCommand(ResourceActions actions, StatusAnalysis analysis) {
    this.actions = actions;
    this.analysis = analysis;
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "RESOURCE",
        Role.VIEWER,
        "Explains a resource's status, or acts on the resource",
        List.of(
            "RESOURCE SHOW|EXPLAIN|IMPACT name [LIMIT=n]",
            "RESOURCE MARK|UNMARK|RESUME|CLEAR name [NOTE=text]",
            "RESOURCE SUSPEND name [AUTO=YES] [NOTE=text]",
            "RESOURCE THRESHOLDS name [DEGRADED=n] [SEVERE=n] [UNSAT=n]",
            "RESOURCE PRIORITY name VALUE=n",
            "RESOURCE SUSPENDED [LIMIT=n]",
            "  name   a display name, or with CLASS=class the name of an object",
            "  AUTO   resume the resource when it becomes satisfactory",
            "  CLEAR  turns the alert pending flag off",
            "Example: RESOURCE EXPLAIN 192.0.2.9"));
  }

  @Override
  public int run(Invocation invocation) {
    Operands operands = invocation.operands();
    Caller caller = invocation.caller();
    String function =
        operands.positional().isEmpty()
            ? ""
            : operands.positional().get(0).toUpperCase(Locale.ROOT);
    int limit = operands.number("LIMIT", Page.DEFAULT_LIMIT);
    List<String> lines =
        switch (function) {
          case "SHOW" -> lines(actions.details(caller, key(operands)));
          case "EXPLAIN" -> lines(analysis.explain(caller, key(operands, "LIMIT"), limit));
          case "IMPACT" -> impact(analysis.impact(caller, key(operands, "LIMIT"), limit));
          case "SUSPENDED" -> suspended(caller, operands.allow(1, "LIMIT"));
          case "MARK", "UNMARK", "RESUME" -> act(caller, operands, Action.valueOf(function));
          case "CLEAR" -> act(caller, operands, Action.CLEAR_ALERT);
          case "SUSPEND" -> act(caller, operands, suspension(operands), "AUTO");
          case "THRESHOLDS" ->
              lines(
                  actions.setThresholds(
                      caller,
                      key(operands, "DEGRADED", "SEVERE", "UNSAT"),
                      number(operands, "DEGRADED"),
                      number(operands, "SEVERE"),
                      number(operands, "UNSAT")));
          case "PRIORITY" -> {
            operands.required("VALUE");
            yield lines(
                actions.setPriority(caller, key(operands, "VALUE"), operands.number("VALUE", 0)));
          }
          default ->
              throw new InvalidInputException("give a function first; HELP RESOURCE lists them");
        };
    lines.stream().map(Display::printable).forEach(invocation::say);
    return 0;
  }

  private List<String> act(Caller caller, Operands operands, Action action, String... more) {
    ResourceKey key = key(operands, with("NOTE", more));
    return lines(
        actions.act(
            caller, key, action, Objects.requireNonNullElse(operands.optional("NOTE"), "")));
  }

  private static Action suspension(Operands operands) {
    String auto = Objects.requireNonNullElse(operands.optional("AUTO"), "NO");
    if (!auto.matches("(?i)YES|NO")) {
      throw new InvalidInputException("AUTO=" + auto + " is not YES or NO");
    }
    return auto.equalsIgnoreCase("YES") ? Action.SUSPEND_UNTIL_SATISFACTORY : Action.SUSPEND;
  }

  private static ResourceKey key(Operands operands, String... keywords) {
    operands.allow(2, with("CLASS", keywords));
    if (operands.positional().size() < 2) {
      throw new InvalidInputException("the resource's name is missing");
    }
    return new ResourceKey(operands.optional("CLASS"), operands.positional().get(1));
  }

  private static String[] with(String first, String[] others) {
    return Stream.concat(Stream.of(first), Stream.of(others)).toArray(String[]::new);
  }

  private static @Nullable Integer number(Operands operands, String keyword) {
    return operands.optional(keyword) == null ? null : operands.number(keyword, 0);
  }

  private static List<String> lines(ResourceDetails details) {
    Resource resource = details.resource();
    List<String> lines = new ArrayList<>();
    lines.add("NFC612I " + resource.name() + " is " + status(resource.status()));
    lines.add("  Object: " + resource.className() + "." + resource.objectName());
    lines.add(
        "  Flags: " + (details.flags().isEmpty() ? "none" : String.join(", ", details.flags())));
    details.fields().forEach((field, value) -> lines.add("  " + field + ": " + value));
    details
        .notes()
        .forEach(
            note ->
                lines.add(
                    "  %s %s changed '%s' %s"
                        .formatted(
                            Display.time(note.time()), note.operator(), note.flag(), note.text())
                        .stripTrailing()));
    details
        .alerts()
        .forEach(alert -> lines.add("  " + Display.time(alert.time()) + " " + alert.text()));
    return lines;
  }

  private static List<String> lines(Explanation explanation) {
    Resource resource = explanation.resource();
    TextTable table = new TextTable("CAUSE", "STATUS", "THROUGH");
    for (Explanation.Cause cause : explanation.causes().items()) {
      table.row(
          cause.resource().name(),
          status(cause.resource().status()),
          String.join(" > ", cause.path()));
    }
    List<String> lines = new ArrayList<>(listing(table, explanation.causes(), "causes"));
    lines.add(
        0,
        "NFC613I "
            + resource.name()
            + " is "
            + status(resource.status())
            + ": "
            + explanation.reason());
    return lines;
  }

  private static List<String> impact(Page<StatusAnalysis.Change> changes) {
    TextTable table = new TextTable("AGGREGATE", "IS", "WOULD BE");
    changes
        .items()
        .forEach(
            change ->
                table.row(
                    change.resource().name(),
                    status(change.resource().status()),
                    status(change.newStatus())));
    return listing(table, changes, "aggregates that would change");
  }

  private List<String> suspended(Caller caller, Operands operands) {
    Page<ResourceDetails> page =
        actions.suspended(caller, operands.number("LIMIT", Page.DEFAULT_LIMIT));
    TextTable table = new TextTable("RESOURCE", "STATUS", "FLAGS", "NOTE");
    for (ResourceDetails each : page.items()) {
      table.row(
          each.resource().name(),
          status(each.resource().status()),
          String.join(", ", each.flags()),
          each.notes().stream()
              .filter(note -> note.flag().equals(UserFlags.name(UserFlags.SUSPENDED)))
              .map(note -> note.operator() + ": " + note.text())
              .collect(Collectors.joining()));
    }
    return listing(table, page, "suspended resources");
  }

  static List<String> listing(TextTable table, Page<?> page, String what) {
    List<String> lines = new ArrayList<>(page.items().isEmpty() ? List.of() : table.lines());
    lines.add("NFC614I " + page.items().size() + " of " + page.total() + " " + what + " shown");
    return lines;
  }

  static String status(int status) {
    return status + " " + DisplayStatus.describe(status);
  }
}
