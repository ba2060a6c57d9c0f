package org.netfocal.api.security;

import org.netfocal.api.journal.Topic;

/**
 * One change, or one refusal.
 *
 * @param origin the door and the client's address
 * @param done false if the action was refused
 */
public record AuditRecord(String user, String origin, String action, boolean done) {
  /** The audit trail. It is apart from Canzlog, so that no storm of messages can push it out. */
  public static final Topic<AuditRecord> TOPIC = new Topic<>("audit", AuditRecord.class);
}
