package org.netfocal.appliance.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.netfocal.api.appliance.Installation;

class LaunchedInstallationTest {
  private static Installation withOffset(int offset) throws UnknownHostException {
    Properties properties = new Properties();
    properties.setProperty("netfocal.bind", "127.0.0.1");
    properties.setProperty("netfocal.port.offset", Integer.toString(offset));
    return new LaunchedInstallation(properties);
  }

  @Test
  void addsTheOffsetToAConfiguredPort() throws Exception {
    assertThat(withOffset(100).listenAddress(1162))
        .isEqualTo(new InetSocketAddress(InetAddress.getLoopbackAddress(), 1262));
  }

  @Test
  void refusesAPortThatTheOffsetPushesOutOfRange() {
    assertThatThrownBy(() -> withOffset(65_000).listenAddress(1162))
        .hasMessageContaining("port 1162 plus the offset is 66162");
  }
}
