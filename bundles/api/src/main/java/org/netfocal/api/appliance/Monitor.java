package org.netfocal.api.appliance;

import java.util.List;
import java.util.Map;
import org.netfocal.api.security.Caller;
import org.osgi.annotation.versioning.ProviderType;

/** The health and figures of every installed component. */
@ProviderType
public interface Monitor {
  /** Every installed component by name, running or not. It needs no login, as probes have none. */
  List<ComponentState> health();

  /** The figures of each running component, by its name. Needs the viewer role. */
  Map<String, List<Figure>> figures(Caller caller);
}
