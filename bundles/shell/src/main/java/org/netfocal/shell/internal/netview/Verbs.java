package org.netfocal.shell.internal.netview;

import java.util.List;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.command.CommandFacility;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.security.Caller;
import org.netfocal.shell.internal.action.NameCompleter;

@Service
public final class Verbs extends NameCompleter {
  @Override
  protected List<String> names(Caller caller) {
    return services.get(CommandFacility.class, "command-facility").commands(caller).stream()
        .map(CommandHelp::name)
        .toList();
  }
}
