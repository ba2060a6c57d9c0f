package org.netfocal.commandfacility.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.LimitExceededException;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.Page;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandResult;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.command.Operands;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.commandfacility.internal.syntax.CommandLine;
import org.netfocal.commandfacility.internal.syntax.OperandParser;
import org.netfocal.formats.display.Display;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One run of a command, which collects what it says. */
final class Run implements Invocation {
  /** Room for the longest listing, with its heading and total. */
  static final int MOST_LINES = Page.MAX_LIMIT + 1000;

  static final int MOST_CHARACTERS = 32_000_000;
  private static final Logger LOG = LoggerFactory.getLogger(Run.class);

  private final Caller caller;
  private final CommandLine line;
  private final List<String> said = new ArrayList<>();
  private long characters;
  private boolean overflowed;

  Run(Caller caller, CommandLine line) {
    this.caller = caller;
    this.line = line;
  }

  /** Runs the command on this thread. Whatever it throws becomes part of the result. */
  CommandResult execute(Command command) {
    try {
      int returnCode = command.run(this);
      return hasOverflowed()
          ? overflow()
          : new CommandResult(CommandResult.Outcome.COMPLETED, returnCode, said());
    } catch (NotAuthorizedException e) {
      return Notice.NOT_AUTHORIZED.after(said(), e.getMessage());
    } catch (InvalidInputException e) {
      return hasOverflowed() ? overflow() : end(Notice.INVALID, e.getMessage());
    } catch (UnavailableException e) {
      return end(Notice.UNAVAILABLE, e.getMessage());
    } catch (NetFocalException e) {
      return end(Notice.FAILED, e.getMessage());
    } catch (Throwable e) {
      LOG.error("The {} command of {} failed", line.verb(), caller.name(), e);
      return end(
          Notice.FAILED, "the command failed unexpectedly; log/netfocal.log has the details");
    }
  }

  CommandResult end(Notice notice, String cause) {
    return notice.after(said(), line.verb() + ": " + cause);
  }

  @Override
  public Caller caller() {
    return caller;
  }

  @Override
  public String operandText() {
    return line.operandText();
  }

  @Override
  public Operands operands() {
    return OperandParser.parse(line.operandText());
  }

  @Override
  public synchronized void say(String text) {
    characters += text.length();
    if (said.size() >= MOST_LINES || characters > MOST_CHARACTERS) {
      overflowed = true;
      throw new LimitExceededException("the answer is too long");
    }
    said.add(Display.printable(text));
  }

  private CommandResult overflow() {
    return end(
        Notice.TOO_MUCH_OUTPUT,
        "the answer was cut at the limit of "
            + MOST_LINES
            + " lines or "
            + MOST_CHARACTERS
            + " characters; ask for less");
  }

  private synchronized boolean hasOverflowed() {
    return overflowed;
  }

  private synchronized List<String> said() {
    return List.copyOf(said);
  }
}
