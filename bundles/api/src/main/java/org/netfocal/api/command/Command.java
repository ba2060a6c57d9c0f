package org.netfocal.api.command;

import org.netfocal.api.NetFocalException;
import org.osgi.annotation.versioning.ConsumerType;

/** A whiteboard service that adds one NetView command. It may run on several threads at once. */
@ConsumerType
public interface Command {
  CommandHelp help();

  /**
   * Runs the command and returns its return code, 0 when all went well. A {@link NetFocalException}
   * becomes a message and a return code.
   */
  int run(Invocation invocation);
}
