package org.netfocal.commandfacility.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.netfocal.api.appliance.Installation;
import org.netfocal.api.appliance.Setting;
import org.netfocal.api.command.Command;
import org.netfocal.commandfacility.internal.builtin.Domain;
import org.netfocal.commandfacility.internal.builtin.ListVarCommand;
import org.netfocal.commandfacility.internal.run.Workers;

/** Makes the parts that depend on settings. */
public final class Wiring {
  private static final String COMPONENT = "command-facility";

  private Wiring() {}

  public static Workers workers(String timeoutSeconds) {
    return new Workers(
        Duration.ofSeconds(
            new Setting(COMPONENT, "timeoutSeconds", timeoutSeconds).number(1, 86_400)));
  }

  public static Command listVar(Installation installation, String netid, String domain) {
    return new ListVarCommand(
        Domain.of(new Setting(COMPONENT, "netid", netid), new Setting(COMPONENT, "domain", domain)),
        installation.version(),
        hostName());
  }

  /** Asks the kernel first, as Java would wait for a name server that may not be there. */
  private static String hostName() {
    try {
      Path kernel = Path.of("/proc/sys/kernel/hostname");
      return Files.exists(kernel)
          ? Files.readAllLines(kernel).get(0)
          : InetAddress.getLocalHost().getHostName();
    } catch (IOException unknown) {
      return "";
    }
  }
}
