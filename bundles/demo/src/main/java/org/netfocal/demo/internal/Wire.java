package org.netfocal.demo.internal;

import java.io.IOException;

/** What simulated devices can send. */
interface Wire {
  /** Announces a start and waits briefly; returns whether the appliance acknowledged it. */
  boolean coldStart(Device device) throws IOException;

  /** Sends linkUp or linkDown. */
  void linkTrap(Device device, int index, boolean up) throws IOException;

  void syslog(Device device, int severity, String app, String text) throws IOException;
}
