package org.netfocal.shell.internal.audit;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.CommandSessionListener;
import org.apache.karaf.shell.api.console.Session;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.formats.display.Display;
import org.netfocal.shell.internal.action.Services;
import org.netfocal.shell.internal.login.Subjects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Puts what admins do with Karaf's own commands into the audit trail. */
public final class KarafAuditor implements CommandSessionListener {
  private static final Logger LOG = LoggerFactory.getLogger(KarafAuditor.class);

  /** The aliases in Karaf's shell.init.script that change something. */
  private static final Map<String, String> ALIASES =
      Map.of("halt", "system:shutdown", "feature:upgrade", "feature:install", "edit", "shell:nano");

  private final Set<String> ownCommands;
  private final Services services;

  public KarafAuditor(Set<String> ownCommands, Services services) {
    this.ownCommands = Set.copyOf(ownCommands);
    this.services = services;
  }

  /** Before, as the command may stop the journal or the whole appliance. */
  @Override
  public void beforeExecute(CommandSession gogo, CharSequence line) {
    // Karaf sets "script" while it runs its own start-up scripts.
    if (gogo.get("script") instanceof Path || !(gogo.get(".session") instanceof Session session)) {
      return;
    }
    try {
      new KarafChanges(ownCommands, word -> resolve(session, word))
          .in(line.toString())
          .forEach(this::record);
    } catch (InvalidInputException openQuote) {
      record("ran a line that could not be read for the audit trail");
    }
  }

  @Override
  public void afterExecute(CommandSession gogo, CharSequence line, Exception failure) {
    // It was recorded beforehand.
  }

  @Override
  public void afterExecute(CommandSession gogo, CharSequence line, Object result) {
    // It was recorded beforehand.
  }

  private void record(String change) {
    Caller caller = Subjects.currentCaller();
    if (caller.role() != Role.ADMIN) {
      return;
    }
    try {
      services.get(Authority.class, "security").audit(caller, change);
    } catch (UnavailableException securityIsStopped) {
      LOG.warn(
          "Not in the audit trail, as security is stopped: {} ({}) {}",
          caller.name(),
          caller.origin(),
          Display.printable(change));
    }
  }

  private static String resolve(Session session, String word) {
    String name = session.resolveCommand(ALIASES.getOrDefault(word, word));
    String[] parts = name.split(":", 2);
    return parts.length == 2 && session.getRegistry().getCommand(parts[0], parts[1]) != null
        ? name
        : "";
  }
}
