package org.netfocal.shell.internal.login;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.security.Principal;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.security.auth.Subject;
import javax.security.auth.callback.Callback;
import javax.security.auth.callback.CallbackHandler;
import javax.security.auth.callback.NameCallback;
import javax.security.auth.callback.PasswordCallback;
import javax.security.auth.callback.UnsupportedCallbackException;
import javax.security.auth.login.FailedLoginException;
import javax.security.auth.login.LoginException;
import javax.security.auth.spi.LoginModule;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Logins;
import org.netfocal.shell.internal.action.Services;

/** Checks a JAAS login with {@link Logins}. */
@SuppressWarnings("NullAway.Init") // JAAS calls initialize before all else.
public final class RealmLoginModule implements LoginModule {
  static final String SERVICES = "services";

  private Subject subject;
  private CallbackHandler handler;
  private Services services;
  private Set<Principal> principals = Set.of();

  @Override
  public void initialize(
      Subject subject, CallbackHandler handler, Map<String, ?> shared, Map<String, ?> options) {
    this.subject = subject;
    this.handler = handler;
    this.services = (Services) requireNonNull(options.get(SERVICES));
  }

  @Override
  public boolean login() throws LoginException {
    NameCallback name = new NameCallback("User: ");
    PasswordCallback password = new PasswordCallback("Password: ", false);
    try {
      handler.handle(new Callback[] {name, password});
      char[] typed = password.getPassword();
      Caller caller =
          services
              .get(Logins.class, "security")
              .withPassword(
                  Objects.toString(name.getName(), ""),
                  typed == null ? "" : new String(typed),
                  new Logins.Client("jaas", "unknown"));
      principals = Subjects.principals(caller);
      return true;
    } catch (NetFocalException e) {
      throw new FailedLoginException(e.getMessage());
    } catch (IOException | UnsupportedCallbackException e) {
      throw new LoginException("NetFocal's realm needs a user name and a password");
    } finally {
      password.clearPassword();
    }
  }

  @Override
  public boolean commit() {
    subject.getPrincipals().addAll(principals);
    return !principals.isEmpty();
  }

  @Override
  public boolean abort() {
    return logout();
  }

  @Override
  public boolean logout() {
    subject.getPrincipals().removeAll(principals);
    principals = Set.of();
    return true;
  }
}
