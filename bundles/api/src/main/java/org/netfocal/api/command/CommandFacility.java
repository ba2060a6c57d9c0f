package org.netfocal.api.command;

import java.util.List;
import org.netfocal.api.security.Caller;
import org.osgi.annotation.versioning.ProviderType;

/** Runs commands for every door. */
@ProviderType
public interface CommandFacility {
  /**
   * Runs one command line with the caller's authority. The verb and keywords may be in any case;
   * values keep theirs. A leading {@code NETVASIS} is accepted.
   */
  CommandResult run(Caller caller, String commandLine);

  /** The commands that the caller may run, by name. */
  List<CommandHelp> commands(Caller caller);
}
