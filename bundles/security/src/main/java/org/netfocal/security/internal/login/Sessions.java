package org.netfocal.security.internal.login;

import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netfocal.security.internal.user.Account;
import org.netfocal.security.internal.user.UserDirectory;

/** Open sessions. Each ends when it has been idle too long, or its user's password changes. */
final class Sessions {
  static final int MOST_PER_USER = 200;
  private static final int MOST = 20_000;
  private static final SecureRandom RANDOM = new SecureRandom();

  private record Session(String userKey, String passwordStamp) {}

  private final UserDirectory users;
  private final Fingerprints fingerprints = new Fingerprints();
  private final FadingMap<String, Session> open;

  Sessions(UserDirectory users, Duration idleLimit, Clock clock) {
    this.users = users;
    this.open = new FadingMap<>(MOST, idleLimit, clock);
  }

  /** A user with too many sessions loses the idlest of their own, not someone else's. */
  synchronized String open(Account account) {
    List<String> own = open.keys(session -> session.userKey().equals(account.key()));
    if (own.size() >= MOST_PER_USER) {
      open.remove(own.get(0));
    }
    byte[] secret = new byte[32];
    RANDOM.nextBytes(secret);
    String token = Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
    open.put(fingerprints.of(token), new Session(account.key(), account.password().stamp()));
    return token;
  }

  /** The session's user as they are now, or null. Asking counts as use. */
  synchronized @Nullable Account use(String token) {
    String key = fingerprints.of(token);
    Session session = open.get(key);
    if (session == null) {
      return null;
    }
    Account account = users.find(session.userKey());
    if (account == null || !account.password().stamp().equals(session.passwordStamp())) {
      open.remove(key);
      return null;
    }
    open.put(key, session);
    return account;
  }

  synchronized void close(String token) {
    open.remove(fingerprints.of(token));
  }

  synchronized int size() {
    return open.size();
  }
}
