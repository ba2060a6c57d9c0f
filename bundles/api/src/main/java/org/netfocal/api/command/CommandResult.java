package org.netfocal.api.command;

import java.util.List;

/**
 * How a command ended, and what it said.
 *
 * @param returnCode 0 when all went well
 */
public record CommandResult(Outcome outcome, int returnCode, List<String> lines) {
  /** Whether the command ran to its end. Unless it did, the lines say why not. */
  public enum Outcome {
    COMPLETED,
    UNKNOWN_COMMAND,
    NOT_AUTHORIZED,
    TIMED_OUT
  }

  public CommandResult {
    lines = List.copyOf(lines);
  }
}
