package org.netfocal.jmx.internal.beans;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code org.netfocal:type=Commands}: NetView commands. */
public interface CommandsMXBean {
  /**
   * What a command said.
   *
   * @param outcome {@code completed}, {@code unknown_command} or {@code timed_out}
   */
  record Result(String outcome, int returnCode, List<String> lines) {}

  /** The names of the commands that the caller may run. */
  List<String> getCommands();

  /**
   * Runs a command with the caller's authority.
   *
   * @throws SecurityException if the caller may not run it
   */
  Result run(@Nullable String command);
}
