package org.netfocal.shell.internal.appliance;

import java.util.List;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.netfocal.api.appliance.ComponentState;
import org.netfocal.api.appliance.Monitor;
import org.netfocal.api.security.Caller;
import org.netfocal.shell.internal.action.NameCompleter;

@Service
public final class ComponentNames extends NameCompleter {
  @Override
  protected List<String> names(Caller caller) {
    return services.get(Monitor.class, "appliance").health().stream()
        .map(ComponentState::name)
        .toList();
  }
}
