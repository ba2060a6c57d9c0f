package org.netfocal.intake.internal.net;

import java.io.IOException;

/** One port. It may be opened again after a failure, but not after it was closed. */
public interface Listener {
  /** Such as {@code syslog on UDP 127.0.0.1:5514}. */
  String description();

  /** Binds the port and starts to receive, unless it already does. */
  void open() throws IOException;

  /** Hands on what has already arrived, and releases the port. */
  void close() throws InterruptedException;
}
