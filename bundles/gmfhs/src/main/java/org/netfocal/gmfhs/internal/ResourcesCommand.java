package org.netfocal.gmfhs.internal;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.Page;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.security.Role;
import org.netfocal.api.status.DisplayStatus;
import org.netfocal.api.status.Resource;
import org.netfocal.api.status.Resources;
import org.netfocal.formats.display.TextTable;

/** The RESOURCES command. */
public final class ResourcesCommand implements Command {
  private final Resources resources;

  public ResourcesCommand(Resources resources) {
    this.resources = resources;
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "RESOURCES",
        Role.VIEWER,
        "Lists resources and their status, by name",
        List.of(
            "RESOURCES [TEXT=text] [TYPE=REAL|AGGREGATE|ALL] [LIMIT=n]",
            "  TEXT   only resources whose display name holds this text",
            "  TYPE   only real resources or only aggregates; ALL by default",
            "  LIMIT  the most resources to show; " + Page.DEFAULT_LIMIT + " by default",
            "Example: RESOURCES TEXT=192.0.2.9"));
  }

  @Override
  public int run(Invocation invocation) {
    Operands operands = invocation.operands().allow(0, "TEXT", "TYPE", "LIMIT");
    Page<Resource> page =
        resources.list(
            invocation.caller(),
            operands.optional("TEXT"),
            aggregates(operands.optional("TYPE")),
            operands.number("LIMIT", Page.DEFAULT_LIMIT));
    TextTable table = new TextTable("RESOURCE", "TYPE", "STATUS");
    for (Resource resource : page.items()) {
      table.row(
          resource.name(),
          resource.aggregate() ? "aggregate" : "real",
          resource.status() + " " + DisplayStatus.describe(resource.status()));
    }
    if (!page.items().isEmpty()) {
      table.lines().forEach(invocation::say);
    }
    invocation.say("NFC601I " + page.items().size() + " of " + page.total() + " resources shown");
    return 0;
  }

  private static @Nullable Boolean aggregates(@Nullable String word) {
    return switch (word == null ? "ALL" : word.toUpperCase(Locale.ROOT)) {
      case "AGGREGATE" -> true;
      case "REAL" -> false;
      case "ALL" -> null;
      default ->
          throw new InvalidInputException(
              "TYPE=" + word + " is not a type; give REAL, AGGREGATE or ALL");
    };
  }
}
