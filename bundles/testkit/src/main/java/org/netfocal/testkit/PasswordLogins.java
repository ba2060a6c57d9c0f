package org.netfocal.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.LoginFailedException;
import org.netfocal.api.security.Logins;
import org.netfocal.api.security.Role;

/** Logins for the test of a door that takes a password with every request, and has no sessions. */
public final class PasswordLogins implements Logins {
  private record Account(Role role, String password) {}

  private final Map<String, Account> accounts = new ConcurrentHashMap<>();
  private final Map<String, Duration> slowed = new ConcurrentHashMap<>();

  /** The value of an {@code Authorization} header. */
  public static String basic(String name, String password) {
    return "Basic " + Base64.getEncoder().encodeToString((name + ":" + password).getBytes(UTF_8));
  }

  public PasswordLogins add(String name, Role role, String password) {
    accounts.put(name, new Account(role, password));
    return this;
  }

  /** Tells whoever logs in with this name to wait. */
  public PasswordLogins slow(String name, Duration wait) {
    slowed.put(name, wait);
    return this;
  }

  @Override
  public Caller withPassword(String name, String password, Client client) {
    Duration wait = slowed.get(name);
    if (wait != null) {
      throw new LoginFailedException("too many failures", wait);
    }
    Account account = accounts.get(name);
    if (account == null || !account.password().equals(password)) {
      throw new LoginFailedException("wrong password", Duration.ZERO);
    }
    return new Caller(name, account.role(), client.door() + " " + client.address());
  }

  @Override
  public Caller withAuthorization(@Nullable String header, Client client) {
    if (header == null) {
      throw new LoginFailedException("no login", Duration.ZERO);
    }
    byte[] pair = Base64.getDecoder().decode(header.substring("Basic ".length()));
    String[] nameAndPassword = new String(pair, UTF_8).split(":", 2);
    return withPassword(nameAndPassword[0], nameAndPassword[1], client);
  }

  @Override
  public String openSession(Caller caller) {
    throw new AssertionError("this door must not open a session");
  }

  @Override
  public Caller withSession(String token, Client client) {
    throw new AssertionError("this door must not take a session");
  }

  @Override
  public void closeSession(String token) {
    throw new AssertionError("this door must not close a session");
  }
}
