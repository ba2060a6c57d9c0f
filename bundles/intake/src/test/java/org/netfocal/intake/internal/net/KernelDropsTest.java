package org.netfocal.intake.internal.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class KernelDropsTest {
  @Test
  void whatASocketDidNotReceiveIsWhatTheKernelDropped() throws IOException {
    assumeTrue(Files.exists(Path.of("/proc/net/udp")), "needs Linux");
    try (DatagramChannel receiver = DatagramChannel.open();
        DatagramChannel sender = DatagramChannel.open()) {
      receiver.setOption(StandardSocketOptions.SO_RCVBUF, 4096);
      receiver
          .bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
          .configureBlocking(false);
      KernelDrops drops = new KernelDrops(Path.of("/proc"), receiver.socket().getLocalPort());
      for (int i = 0; i < 100; i++) {
        sender.send(ByteBuffer.allocate(500), receiver.getLocalAddress());
      }

      int received = 0;
      while (receiver.receive(ByteBuffer.allocate(500)) != null) {
        received++;
      }

      assertThat(drops.count()).isPositive().isEqualTo(100 - received);
    }
  }
}
