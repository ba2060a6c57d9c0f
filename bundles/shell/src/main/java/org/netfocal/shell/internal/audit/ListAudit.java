package org.netfocal.shell.internal.audit;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.Page;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.security.AuditRecord;
import org.netfocal.api.security.AuditTrail;
import org.netfocal.formats.display.AuditTable;
import org.netfocal.shell.internal.action.ListAction;

@Service
@Command(
    scope = "audit",
    name = "list",
    description = "Lists who changed what, and what was refused, newest first")
public final class ListAudit extends ListAction {
  @Override
  protected int run() {
    Page<Entry<AuditRecord>> page = service(AuditTrail.class, "security").latest(caller(), limit);
    return show(AuditTable.of(page.items()), page, "audit records");
  }
}
