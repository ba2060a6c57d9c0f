package org.netfocal.shell.internal.login;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.LocalAccess;
import org.netfocal.api.security.LoginFailedException;
import org.netfocal.api.security.Logins;
import org.netfocal.api.security.Role;

/**
 * Who is on an SSH connection. It ends when the user is removed, or their password or role changes.
 */
public final class Login {
  private final Caller caller;
  private final @Nullable String token;
  private final Logins.Client client;
  private final Supplier<Logins> logins;

  private Login(
      Caller caller, @Nullable String token, Logins.Client client, Supplier<Logins> logins) {
    this.caller = caller;
    this.token = token;
    this.client = client;
    this.logins = logins;
  }

  /**
   * Logs in a user, or the owner of the data directory, who needs no component to be running.
   *
   * @throws NetFocalException if the login is refused
   */
  public static Login of(
      String name, String password, String address, String localSecret, Supplier<Logins> logins) {
    Logins.Client client = new Logins.Client("ssh", address);
    if (name.equals(LocalAccess.USER)
        && MessageDigest.isEqual(localSecret.getBytes(UTF_8), password.getBytes(UTF_8))) {
      return new Login(new Caller("admin", Role.ADMIN, "shell local"), null, client, logins);
    }
    Caller caller = logins.get().withPassword(name, password, client);
    return new Login(caller, logins.get().openSession(caller), client, logins);
  }

  /**
   * The user.
   *
   * @throws LoginFailedException if the login has ended
   */
  public Caller caller() {
    try {
      if (token != null && logins.get().withSession(token, client).role() != caller.role()) {
        throw new LoginFailedException("your role has changed; log in again", Duration.ZERO);
      }
      return caller;
    } catch (UnavailableException securityIsStopped) {
      // No user can change meanwhile, and an admin needs the shell to start it again.
      return caller;
    }
  }

  public void close() {
    try {
      if (token != null) {
        logins.get().closeSession(token);
      }
    } catch (UnavailableException securityIsStopped) {
      // Its sessions ended with it.
    }
  }
}
