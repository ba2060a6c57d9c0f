package org.netfocal.shell.internal.login;

import java.security.Principal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.security.auth.Subject;
import org.apache.karaf.jaas.boot.principal.RolePrincipal;
import org.apache.karaf.jaas.boot.principal.UserPrincipal;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.LoginFailedException;
import org.netfocal.api.security.Role;

/** Between NetFocal's callers and the JAAS subjects by which Karaf knows who is calling. */
public final class Subjects {
  /** Named by Karaf's own ACLs and commands, beside admin and viewer. */
  private static final List<String> KARAF_ADMIN_ROLES = List.of("manager", "systembundles");

  private Subjects() {}

  public static Subject of(Login login) {
    return new Subject(true, principals(login.caller()), Set.of(), Set.of(login));
  }

  /** The user, and every role that theirs includes. */
  static Set<Principal> principals(Caller caller) {
    Set<Principal> principals = new HashSet<>();
    principals.add(new UserPrincipal(caller.name()));
    Arrays.stream(Role.values())
        .filter(caller.role()::includes)
        .forEach(role -> principals.add(new RolePrincipal(role.label())));
    if (caller.role() == Role.ADMIN) {
      KARAF_ADMIN_ROLES.forEach(role -> principals.add(new RolePrincipal(role)));
    }
    return principals;
  }

  /**
   * The user for whom this thread works.
   *
   * @throws LoginFailedException if there is none, or no longer
   */
  @SuppressWarnings("removal") // Karaf 4.4 passes the subject on in no other way.
  public static Caller currentCaller() {
    Subject subject = Subject.getSubject(java.security.AccessController.getContext());
    return callerOf(subject == null ? new Subject() : subject);
  }

  private static Caller callerOf(Subject subject) {
    Optional<Login> login = subject.getPrivateCredentials(Login.class).stream().findFirst();
    if (login.isPresent()) {
      return login.get().caller();
    }
    // The subject comes from the JAAS realm, or from code that made a session of its own.
    Optional<String> name =
        subject.getPrincipals(UserPrincipal.class).stream().map(Principal::getName).findFirst();
    Optional<Role> role =
        Arrays.stream(Role.values())
            .filter(each -> subject.getPrincipals().contains(new RolePrincipal(each.label())))
            .max(Comparator.naturalOrder());
    if (name.isEmpty() || role.isEmpty()) {
      throw new LoginFailedException("this session has no user with a role; log in", Duration.ZERO);
    }
    return new Caller(name.get(), role.get(), "shell");
  }
}
