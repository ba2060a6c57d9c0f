package org.netfocal.demo.internal;

import java.io.IOException;
import java.time.Duration;

/** What a scene is written with. All that it sends says that it is simulated. */
final class Stage {
  static final int CRITICAL = 2;
  static final int ERROR = 3;
  static final int WARNING = 4;
  static final int NOTICE = 5;
  static final int INFORMATION = 6;

  /** Lets time go by. */
  @FunctionalInterface
  interface Pause {
    void of(Duration length) throws InterruptedException;
  }

  private final Wire wire;
  private final Pause pause;

  Stage(Wire wire, Pause pause) {
    this.wire = wire;
    this.pause = pause;
  }

  /**
   * Starts a device with all its links up. It waits for the appliance, so that nothing is missed.
   */
  void boot(Device device) throws IOException, InterruptedException {
    while (!wire.coldStart(device)) {
      pause.of(Duration.ofMillis(100));
    }
    say(device, NOTICE, "SYS-5-RESTART", "System restarted");
    for (int index = 1; index <= device.links().size(); index++) {
      wire.linkTrap(device, index, true);
    }
  }

  void down(Device device, int index) throws IOException {
    change(device, index, false);
  }

  void up(Device device, int index) throws IOException {
    change(device, index, true);
  }

  void say(Device device, int severity, String app, String text) throws IOException {
    wire.syslog(device, severity, app, text + " (simulated)");
  }

  void waitSeconds(int seconds) throws InterruptedException {
    pause.of(Duration.ofSeconds(seconds));
  }

  private void change(Device device, int index, boolean up) throws IOException {
    wire.linkTrap(device, index, up);
    say(
        device,
        up ? NOTICE : ERROR,
        up ? "LINK-5-CHANGED" : "LINK-3-UPDOWN",
        "Interface " + device.interfaceName(index) + " is " + (up ? "up" : "down"));
  }
}
