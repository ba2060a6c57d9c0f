package org.netfocal.api.command;

import java.util.List;
import org.netfocal.api.security.Role;

/**
 * What HELP says of a command.
 *
 * @param name the verb, in capitals
 * @param role the least role that may run it; the services it calls check again
 * @param summary one short line
 * @param details the syntax, the operands and an example
 */
public record CommandHelp(String name, Role role, String summary, List<String> details) {
  public CommandHelp {
    details = List.copyOf(details);
  }
}
