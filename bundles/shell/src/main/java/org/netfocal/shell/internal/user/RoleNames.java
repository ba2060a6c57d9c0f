package org.netfocal.shell.internal.user;

import java.util.Arrays;
import java.util.List;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.shell.internal.action.NameCompleter;

@Service
public final class RoleNames extends NameCompleter {
  @Override
  protected List<String> names(Caller caller) {
    return Arrays.stream(Role.values()).map(Role::label).toList();
  }
}
