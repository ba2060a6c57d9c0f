package org.netfocal.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PortsTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  @TempDir Path etc;

  @Test
  void theOffsetIsAddedToEveryPortThatIsOn() throws IOException {
    Files.writeString(etc.resolve("org.netfocal.intake.cfg"), "trapPort = 162 \r\n");

    assertThat(Ports.read(etc, 10)).isEqualTo(new Ports(9990, 3285, 8111, 5524, 0, 172));
  }

  @Test
  void aSettingThatIsNoPortIsNamedWithItsFile() throws IOException {
    Path file = Files.writeString(etc.resolve("org.netfocal.appliance.cfg"), "sshPort = ssh");

    assertThatThrownBy(() -> Ports.read(etc, 0))
        .hasMessage("sshPort in " + file + " is 'ssh', not a port");
  }

  @Test
  void anOffsetThatIsTooLargeIsRefused() {
    assertThatThrownBy(() -> Ports.read(etc, 60_000)).hasMessageContaining("httpPort 9980 plus");
  }

  @Test
  void aPortInUseIsNamedWithItsUse() throws IOException {
    try (DatagramSocket taken = new DatagramSocket(0, LOOPBACK)) {
      int port = taken.getLocalPort();

      assertThatThrownBy(() -> new Ports(0, 0, 0, 0, 0, port).requireFree(LOOPBACK))
          .hasMessageStartingWith("UDP port " + port + " (traps) on 127.0.0.1 is in use");
    }
  }
}
