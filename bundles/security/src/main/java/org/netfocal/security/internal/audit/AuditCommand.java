package org.netfocal.security.internal.audit;

import java.util.List;
import org.netfocal.api.Page;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.security.AuditRecord;
import org.netfocal.api.security.AuditTrail;
import org.netfocal.api.security.Role;
import org.netfocal.formats.display.AuditTable;

/** The AUDIT command. */
public final class AuditCommand implements Command {
  private final AuditTrail trail;

  public AuditCommand(AuditTrail trail) {
    this.trail = trail;
  }

  @Override
  public CommandHelp help() {
    return new CommandHelp(
        "AUDIT",
        Role.ADMIN,
        "Lists who changed what, and what was refused, newest first",
        List.of("AUDIT [LIMIT=n]", "LIMIT is the most records to show, 100 unless given."));
  }

  @Override
  public int run(Invocation invocation) {
    int limit = invocation.operands().allow(0, "LIMIT").number("LIMIT", Page.DEFAULT_LIMIT);
    Page<Entry<AuditRecord>> page = trail.latest(invocation.caller(), limit);
    AuditTable.of(page.items()).lines().forEach(invocation::say);
    invocation.say("NFC210I " + page.items().size() + " of " + page.total() + " audit records");
    return 0;
  }
}
