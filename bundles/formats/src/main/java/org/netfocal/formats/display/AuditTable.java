package org.netfocal.formats.display;

import java.util.List;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.security.AuditRecord;

/** The audit trail, as both the shell and the AUDIT command show it. */
public final class AuditTable {
  private AuditTable() {}

  public static TextTable of(List<Entry<AuditRecord>> entries) {
    TextTable table = new TextTable("TIME", "USER", "FROM", "RESULT", "ACTION");
    for (Entry<AuditRecord> entry : entries) {
      AuditRecord record = entry.value();
      table.row(
          Display.time(entry.received()),
          record.user(),
          record.origin(),
          record.done() ? "done" : "refused",
          record.action());
    }
    return table;
  }
}
