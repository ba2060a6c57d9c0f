package org.netfocal.commandfacility.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.netfocal.api.command.CommandResult;
import org.netfocal.api.command.CommandResult.Outcome;
import org.netfocal.formats.display.Display;

/** The ways in which the facility itself ends a command. */
public enum Notice {
  UNKNOWN("DSI002I", Outcome.UNKNOWN_COMMAND, 4),
  NOT_AUTHORIZED("DSI213I", Outcome.NOT_AUTHORIZED, 8),
  INVALID("NFC301E", Outcome.COMPLETED, 8),
  UNAVAILABLE("NFC302E", Outcome.COMPLETED, 12),
  FAILED("NFC303E", Outcome.COMPLETED, 16),
  TIMED_OUT("NFC304E", Outcome.TIMED_OUT, 20),
  TOO_MUCH_OUTPUT("NFC305E", Outcome.COMPLETED, 8);

  private final String messageId;
  private final Outcome outcome;
  private final int returnCode;

  Notice(String messageId, Outcome outcome, int returnCode) {
    this.messageId = messageId;
    this.outcome = outcome;
    this.returnCode = returnCode;
  }

  /** The result of a command that had said {@code said} when this happened. */
  CommandResult after(List<String> said, String text) {
    List<String> lines = new ArrayList<>(said);
    lines.add(messageId + " " + Display.printable(text));
    return new CommandResult(outcome, returnCode, lines);
  }

  CommandResult alone(String text) {
    return after(List.of(), text);
  }
}
