package org.netfocal.security.internal.login;

import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.LoginFailedException;
import org.netfocal.api.security.Logins;
import org.netfocal.security.internal.audit.AuditLog;
import org.netfocal.security.internal.user.Account;
import org.netfocal.security.internal.user.PasswordHash;
import org.netfocal.security.internal.user.TypedText;
import org.netfocal.security.internal.user.UserDirectory;

/** Turns passwords and session tokens into callers. */
public final class LoginService implements Logins {
  /** Stands for a name that is no user's: it may be a password typed in the wrong field. */
  private static final String UNKNOWN_USER = "(unknown)";

  private static final String BASIC = "Basic ";

  private final UserDirectory users;
  private final AuditLog audit;
  private final PasswordHash decoy;
  private final PasswordGuard guard;
  private final Sessions sessions;
  private final LongAdder accepted = new LongAdder();
  private final LongAdder failed = new LongAdder();
  private final LongAdder slowed = new LongAdder();

  /**
   * What logins may cost and how long they last.
   *
   * @param iterations of the stored hashes, which a name that is no user's must seem to have too
   * @param hashers how many passwords are hashed at once
   */
  public record Settings(int iterations, int hashers, Duration sessionIdleLimit) {}

  public LoginService(
      UserDirectory users, AuditLog audit, Settings settings, Clock clock, Pause pause) {
    this.users = users;
    this.audit = audit;
    decoy = PasswordHash.decoy(settings.iterations());
    guard = new PasswordGuard(clock, pause, settings.hashers());
    sessions = new Sessions(users, settings.sessionIdleLimit(), clock);
  }

  @Override
  public Caller withPassword(String name, String password, Client client) {
    if (name.isEmpty() && password.isEmpty()) {
      throw refusal("log in with a user name and password");
    }
    Account before = users.find(name);
    PasswordHash stored = before == null ? decoy : before.password();
    PasswordGuard.Answer answer =
        guard.check(Account.keyOf(name), stored, password, client.address());
    // The user may have been changed during the seconds that the check can take.
    Account now = users.find(name);
    if (answer.verdict() == Verdict.RIGHT
        && now != null
        && now.password().stamp().equals(stored.stamp())) {
      accepted.increment();
      return caller(now, client);
    }
    audit.refused(before == null ? UNKNOWN_USER : before.name(), origin(client), "log in");
    if (answer.slowed() || answer.verdict() == Verdict.NOT_CHECKED) {
      slowed.increment();
      throw new LoginFailedException(
          "too many failed logins; check the user name and password, and try again in "
              + PasswordGuard.SLOWED_FOR.toSeconds()
              + " seconds",
          PasswordGuard.SLOWED_FOR);
    }
    failed.increment();
    throw refusal("the user name or password is wrong");
  }

  @Override
  public Caller withAuthorization(@Nullable String header, Client client) {
    if (header == null || !header.regionMatches(true, 0, BASIC, 0, BASIC.length())) {
      throw refusal("log in with a user name and password, by HTTP Basic authentication");
    }
    String pair;
    try {
      pair = TypedText.decode(Base64.getDecoder().decode(header.substring(BASIC.length()).strip()));
    } catch (IllegalArgumentException notBase64) {
      throw refusal("the credentials in the Authorization header are not Base64");
    }
    int colon = pair.indexOf(':');
    if (colon < 0) {
      throw refusal("the credentials in the Authorization header must be user:password");
    }
    return withPassword(pair.substring(0, colon), pair.substring(colon + 1), client);
  }

  @Override
  public String openSession(Caller caller) {
    Account account = users.find(caller.name());
    if (account == null) {
      throw refusal("the user name or password is wrong");
    }
    return sessions.open(account);
  }

  @Override
  public Caller withSession(String token, Client client) {
    Account account = sessions.use(token);
    if (account == null) {
      throw refusal("the session has ended; log in again");
    }
    return caller(account, client);
  }

  @Override
  public void closeSession(String token) {
    sessions.close(token);
  }

  /** Clears from memory what is no longer needed of recent passwords. */
  public void forgetEnded() {
    guard.forgetEnded();
  }

  public List<Figure> figures() {
    String help = "Logins by password, by result";
    return List.of(
        Figure.counter("logins", help, accepted.sum()).with("result", "accepted"),
        Figure.counter("logins", help, failed.sum()).with("result", "failed"),
        Figure.counter("logins", help, slowed.sum()).with("result", "slowed"),
        Figure.counter("password_hashes", "Logins that needed the slow hash", guard.hashes()),
        Figure.gauge("sessions", "Open console and SSH sessions", sessions.size()));
  }

  private static Caller caller(Account account, Client client) {
    return new Caller(account.name(), account.role(), origin(client));
  }

  private static String origin(Client client) {
    return client.door() + " " + client.address();
  }

  private static LoginFailedException refusal(String message) {
    return new LoginFailedException(message, Duration.ZERO);
  }
}
