package org.netfocal.journal.internal.codec;

import org.netfocal.api.journal.Topic;
import org.netfocal.api.security.AuditRecord;
import org.netfocal.formats.record.RecordReader;
import org.netfocal.formats.record.RecordWriter;

/** Stores an audit record. */
public final class AuditCodec implements Codec<AuditRecord> {
  @Override
  public Topic<AuditRecord> topic() {
    return AuditRecord.TOPIC;
  }

  @Override
  public int formatVersion() {
    return 1;
  }

  @Override
  public void write(AuditRecord audit, RecordWriter out) {
    out.text(audit.user()).text(audit.origin()).text(audit.action()).octet(audit.done() ? 1 : 0);
  }

  @Override
  public AuditRecord read(RecordReader in) {
    return new AuditRecord(in.text(), in.text(), in.text(), in.octet() == 1);
  }
}
