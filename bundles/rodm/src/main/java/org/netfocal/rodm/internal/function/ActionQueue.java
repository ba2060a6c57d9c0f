package org.netfocal.rodm.internal.function;

import org.netfocal.api.rodm.Request;

/** Takes the actions that methods queue. */
public interface ActionQueue {
  /** The most actions that may wait. */
  int MAX_WAITING = 1_000_000;

  int waiting();

  /**
   * Runs the action later, in a transaction of its own, unless RODM has stopped since that epoch.
   */
  void submit(long epoch, Actor actor, ActionChain chain, Request action);
}
