package org.netfocal.security.internal;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.netfocal.api.appliance.Component;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.appliance.Installation;
import org.netfocal.api.appliance.Setting;
import org.netfocal.api.journal.Journal;
import org.netfocal.api.security.Logins;
import org.netfocal.api.security.Users;
import org.netfocal.api.store.Store;
import org.netfocal.security.internal.audit.AuditLog;
import org.netfocal.security.internal.login.LoginService;
import org.netfocal.security.internal.user.FirstPassword;
import org.netfocal.security.internal.user.PasswordHash;
import org.netfocal.security.internal.user.UserDirectory;

/** Puts the security services together, and reports on them. */
public final class Security implements Component {
  private final AuditLog audit;
  private final UserDirectory users;
  private final LoginService logins;
  private final ScheduledExecutorService chores;

  @SuppressWarnings("FutureReturnValueIgnored") // The chores end with their executor.
  public Security(
      Store store,
      Installation installation,
      Supplier<Journal> journal,
      String sessionIdleMinutes) {
    Duration idleLimit =
        Duration.ofMinutes(
            new Setting("security", "sessionIdleMinutes", sessionIdleMinutes).number(1, 525_600));
    Clock clock = Clock.systemUTC();
    audit = new AuditLog(journal, clock);
    users = new UserDirectory(store, audit, PasswordHash.ITERATIONS);
    users.ensureAdmin(
        () -> FirstPassword.choose(FirstPassword.given(), installation.dataDirectory()));
    int hashers = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
    logins =
        new LoginService(
            users,
            audit,
            new LoginService.Settings(PasswordHash.ITERATIONS, hashers, idleLimit),
            clock,
            duration -> Thread.sleep(duration.toMillis()));
    chores =
        Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "netfocal-security"));
    chores.scheduleWithFixedDelay(audit::writeHeld, 1, 1, TimeUnit.SECONDS);
    chores.scheduleWithFixedDelay(logins::forgetEnded, 1, 1, TimeUnit.MINUTES);
  }

  public AuditLog audit() {
    return audit;
  }

  public Users users() {
    return users;
  }

  public Logins logins() {
    return logins;
  }

  public void close() {
    chores.shutdown();
    audit.close();
  }

  @Override
  public String name() {
    return "security";
  }

  @Override
  public List<Figure> figures() {
    List<Figure> figures = new ArrayList<>(logins.figures());
    figures.addAll(audit.figures());
    figures.add(Figure.gauge("users", "Users", users.size()));
    return figures;
  }
}
