package org.netfocal.security.internal.login;

import java.time.Duration;

/** Holds an answer back. Tests move their clock instead. */
@FunctionalInterface
public interface Pause {
  void of(Duration duration) throws InterruptedException;
}
