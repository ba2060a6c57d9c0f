package org.netfocal.rodm.internal.view;

import java.util.function.Consumer;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.Page;
import org.netfocal.api.command.Invocation;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.formats.display.Display;

/** A command's answer, which ends the work that feeds it once LIMIT= lines have been said. */
public final class LimitedLines implements Consumer<String> {
  private static final class Full extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Invocation invocation;
  private final int limit;
  private int count;

  public LimitedLines(Invocation invocation, int defaultLimit) {
    this.invocation = invocation;
    this.limit = invocation.operands().number("LIMIT", defaultLimit);
    if (limit < 1 || limit > Page.MAX_LIMIT) {
      throw new InvalidInputException("LIMIT must be from 1 to " + Page.MAX_LIMIT);
    }
  }

  @Override
  public void accept(String line) {
    if (count++ == limit) {
      throw new Full();
    }
    invocation.say(Display.printable(line));
  }

  /** Runs the work, and returns 0 if its answer is whole, or else 4. */
  public int upToLimit(Runnable work) {
    try {
      work.run();
      return 0;
    } catch (Full e) {
      invocation.say(
          "NFC761W The answer is cut at " + limit + " lines; ask for less or raise LIMIT");
      return Outcome.WARNING;
    }
  }
}
