package org.netfocal.security.internal;

import java.time.Duration;
import java.util.List;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.appliance.ServiceSlot;
import org.netfocal.api.journal.Journal;
import org.netfocal.api.security.AuditRecord;
import org.netfocal.api.security.Caller;
import org.netfocal.security.internal.audit.AuditLog;
import org.netfocal.security.internal.login.LoginService;
import org.netfocal.security.internal.login.Pause;
import org.netfocal.security.internal.user.UserDirectory;
import org.netfocal.testkit.MemoryJournal;
import org.netfocal.testkit.MemoryStore;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestClock;

/** The security services on a store in memory, with cheap hashes and a clock that pauses move. */
public final class Fixture {
  public static final String ADMIN_PASSWORD = "first password";
  public static final Caller ADMIN = TestAuthority.ADMIN;
  private static final int ITERATIONS = 10;

  public final TestClock clock = new TestClock();
  public final MemoryStore store = new MemoryStore();
  public final MemoryJournal journal = new MemoryJournal(store, clock);
  public final ServiceSlot<Journal> journalSlot = new ServiceSlot<>("journal");
  public final AuditLog audit = new AuditLog(journalSlot, clock);
  public final UserDirectory users = restarted();

  public Fixture() {
    journalSlot.bind(journal);
    users.ensureAdmin(() -> ADMIN_PASSWORD);
  }

  public UserDirectory restarted() {
    return new UserDirectory(store, audit, ITERATIONS);
  }

  public LoginService logins(Pause pause) {
    return new LoginService(
        users,
        audit,
        new LoginService.Settings(ITERATIONS, 1, Duration.ofMinutes(60)),
        clock,
        pause);
  }

  public List<String> auditedActions() {
    return journal.values(AuditRecord.TOPIC).stream().map(AuditRecord::action).toList();
  }

  public static long figure(List<Figure> figures, String nameOrLabel) {
    return figures.stream()
        .filter(each -> each.name().equals(nameOrLabel) || each.labels().containsValue(nameOrLabel))
        .findFirst()
        .orElseThrow()
        .value();
  }
}
