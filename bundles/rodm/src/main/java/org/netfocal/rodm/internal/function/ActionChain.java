package org.netfocal.rodm.internal.function;

import java.util.concurrent.atomic.AtomicInteger;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;

/**
 * How a transaction descends from a caller's, through actions that queue actions. It ends a chain
 * that would otherwise go on, or fan out, for ever.
 *
 * @param descendants shared by all that descend from one action
 */
public record ActionChain(int depth, AtomicInteger descendants) {
  static final int MAX_DEPTH = 100;
  static final int MAX_DESCENDANTS = 100_000;

  /** Where a caller's own transaction stands. */
  public static final ActionChain NONE = new ActionChain(0, new AtomicInteger());

  ActionChain next() {
    if (depth == 0) {
      return new ActionChain(1, new AtomicInteger());
    }
    if (depth >= MAX_DEPTH || descendants.incrementAndGet() > MAX_DESCENDANTS) {
      throw new RodmException(
          Reason.RECURSION,
          "asynchronous actions may queue one another "
              + MAX_DEPTH
              + " deep and "
              + MAX_DESCENDANTS
              + " in all");
    }
    return new ActionChain(depth + 1, descendants);
  }
}
