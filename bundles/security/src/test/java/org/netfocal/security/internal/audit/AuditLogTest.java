package org.netfocal.security.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.security.internal.Fixture.ADMIN;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.security.internal.Fixture;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestInvocation;

class AuditLogTest {
  private final Fixture fixture = new Fixture();
  private final AuditLog audit = fixture.audit;

  @Test
  void recordsThatMeetAStoppedJournalAreWrittenLaterInOrderWithTheirTime() {
    fixture.journalSlot.unbind(null);
    audit.audit(ADMIN, "did one");
    fixture.clock.advance(Duration.ofMinutes(1));
    fixture.journalSlot.bind(fixture.journal);
    audit.audit(ADMIN, "did two");
    audit.writeHeld();

    assertThat(fixture.auditedActions())
        .containsExactly(
            "added user admin as admin", "did one (at 2026-03-02 10:00:00Z)", "did two");
  }

  @Test
  void onlySoManyAreHeldAndTheRestAreCounted() {
    fixture.store.setFull(true);
    IntStream.range(0, AuditLog.MOST_HELD + 3).forEach(i -> audit.audit(ADMIN, "did " + i));
    fixture.store.setFull(false);
    audit.writeHeld();

    assertThat(fixture.auditedActions()).hasSize(1 + AuditLog.MOST_HELD);
    assertThat(Fixture.figure(audit.figures(), "audit_backlog_full")).isEqualTo(3);
  }

  @Test
  void aViewerCannotFloodTheTrailWithRefusals() {
    for (int i = 0; i < AuditLog.MOST_REFUSALS_A_MINUTE + 7; i++) {
      assertThatThrownBy(() -> audit.latest(TestAuthority.VIEWER, 1))
          .isInstanceOf(NotAuthorizedException.class);
    }
    assertThat(Fixture.figure(audit.figures(), "audit_refusal_rate")).isEqualTo(7);

    fixture.clock.advance(Duration.ofMinutes(1));
    audit.refused("viewer1", "test", "try again");
    assertThat(fixture.auditedActions()).hasSize(2 + AuditLog.MOST_REFUSALS_A_MINUTE);
  }

  @Test
  void theCommandShowsUsersChangesNewestFirstAndNotThoseOfComponents() {
    audit.audit(ADMIN, "imported\na log");
    audit.audit(Caller.component("gmfhs"), "set a status");

    assertThat(TestInvocation.linesOf(new AuditCommand(audit), ADMIN, "LIMIT=1"))
        .containsExactly(
            "TIME                  USER   FROM  RESULT  ACTION",
            "2026-03-02 10:00:00Z  admin  test  done    imported\\na log",
            "NFC210I 1 of 2 audit records");
  }
}
