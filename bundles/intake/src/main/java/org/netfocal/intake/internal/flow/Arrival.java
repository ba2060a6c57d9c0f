package org.netfocal.intake.internal.flow;

/** One datagram or frame, not yet decoded. */
@SuppressWarnings("ArrayRecordComponent") // It is handed from one thread to the next, never shared.
public record Arrival(byte[] bytes, Sender sender) {
  private static final int OBJECT_OVERHEAD = 96;

  /** About how much heap it holds. */
  int weight() {
    return bytes.length + OBJECT_OVERHEAD;
  }
}
