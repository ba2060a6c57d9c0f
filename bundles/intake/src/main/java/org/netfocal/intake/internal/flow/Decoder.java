package org.netfocal.intake.internal.flow;

import java.time.Instant;

/** Adds what an arrival means to the work in hand, or counts its drop. Called by one thread. */
@FunctionalInterface
public interface Decoder {
  void decode(Arrival arrival, Instant received, Work work);
}
