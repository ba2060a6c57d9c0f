package org.netfocal.appliance.internal;

import java.util.List;
import java.util.Map;
import org.netfocal.api.appliance.Component;

/** What the container holds now. */
public interface Inventory {
  /** Whether the boot features are all installed; before that, the list is incomplete. */
  boolean booted();

  /** The installed components by name, each with what to say of it while it is not published. */
  Map<String, String> installed();

  /** The components that have published themselves. */
  List<Component> published();
}
