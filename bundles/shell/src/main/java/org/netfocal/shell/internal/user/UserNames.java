package org.netfocal.shell.internal.user;

import java.util.List;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Users;
import org.netfocal.shell.internal.action.NameCompleter;

@Service
public final class UserNames extends NameCompleter {
  @Override
  protected List<String> names(Caller caller) {
    return services.get(Users.class, "security").list(caller).stream()
        .map(Users.User::name)
        .toList();
  }
}
