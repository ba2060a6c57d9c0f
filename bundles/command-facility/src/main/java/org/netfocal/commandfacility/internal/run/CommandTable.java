package org.netfocal.commandfacility.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.security.Role;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The commands that are installed now, by verb. Of two with one verb, the earlier is used. */
public final class CommandTable {
  private static final Logger LOG = LoggerFactory.getLogger(CommandTable.class);

  /** A command with its help, which is asked for once so that a broken command harms no listing. */
  public record Definition(CommandHelp help, Command command) {}

  private final List<Definition> definitions = new CopyOnWriteArrayList<>();

  public void bind(@Nullable Command command) {
    if (command == null) {
      return;
    }
    try {
      CommandHelp help = command.help();
      if (find(help.name()).isPresent()) {
        LOG.warn("A second {} command has been installed; the first stays in use", help.name());
      }
      definitions.add(new Definition(help, command));
    } catch (RuntimeException | LinkageError e) {
      LOG.error("A command is ignored, because it failed to give its help", e);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Calling equals would reach a service that has gone.
  public void unbind(@Nullable Command command) {
    definitions.removeIf(each -> each.command() == command);
  }

  public Optional<Definition> find(String verb) {
    return definitions.stream()
        .filter(each -> each.help().name().equalsIgnoreCase(verb))
        .findFirst();
  }

  /** What the role may run, by name. */
  public List<CommandHelp> allowedTo(Role role) {
    Map<String, CommandHelp> byName = new TreeMap<>();
    definitions.forEach(each -> byName.putIfAbsent(each.help().name(), each.help()));
    return byName.values().stream().filter(help -> role.includes(help.role())).toList();
  }
}
