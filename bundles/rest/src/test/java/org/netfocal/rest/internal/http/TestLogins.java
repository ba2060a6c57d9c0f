package org.netfocal.rest.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.LoginFailedException;
import org.netfocal.api.security.Logins;
import org.netfocal.testkit.TestAuthority;

/** Knows the test kit's three callers, all with the password {@code secret}. */
public final class TestLogins implements Logins {
  public static final String PASSWORD = "secret";

  /** A name whose logins are always being slowed, for a second and a half. */
  public static final String SLOWED = "slowed";

  private final Map<String, Caller> sessions = new ConcurrentHashMap<>();
  private final AtomicInteger opened = new AtomicInteger();

  public static String basic(String name, String password) {
    return "Basic " + Base64.getEncoder().encodeToString((name + ":" + password).getBytes(UTF_8));
  }

  @Override
  public Caller withPassword(String name, String password, Client client) {
    return withAuthorization(basic(name, password), client);
  }

  @Override
  public Caller withAuthorization(String header, Client client) {
    if (basic(SLOWED, PASSWORD).equals(header)) {
      throw new LoginFailedException("too many failures", Duration.ofMillis(1500));
    }
    return Stream.of(TestAuthority.VIEWER, TestAuthority.OPERATOR, TestAuthority.ADMIN)
        .filter(caller -> basic(caller.name(), PASSWORD).equals(header))
        .findFirst()
        .orElseThrow(() -> new LoginFailedException("wrong user or password", Duration.ZERO));
  }

  @Override
  public String openSession(Caller caller) {
    String token = "token" + opened.incrementAndGet();
    sessions.put(token, caller);
    return token;
  }

  @Override
  public Caller withSession(String token, Client client) {
    return Optional.ofNullable(sessions.get(token))
        .orElseThrow(() -> new LoginFailedException("the session has ended", Duration.ZERO));
  }

  @Override
  public void closeSession(String token) {
    sessions.remove(token);
  }
}
