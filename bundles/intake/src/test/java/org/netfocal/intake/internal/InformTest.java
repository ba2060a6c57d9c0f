package org.netfocal.intake.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.HexFormat;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.netfocal.api.message.Message;

class InformTest extends WithRig {
  /** A version 2c coldStart inform for "public", with request id 1. */
  private static final String INFORM =
      "3031020101"
          + "04067075626c6963"
          + "a624020101020100020100"
          + "30193017"
          + "060a2b060106030101040100"
          + "06092b0601060301010501";

  @Test
  void anInformIsAnsweredOnlyOnceItIsStored() throws Exception {
    rig.store.setFull(true);
    try (DatagramChannel device = DatagramChannel.open()) {
      device.connect(rig.listenAddress(rig.trapPort));
      device.write(ByteBuffer.wrap(HexFormat.of().parseHex(INFORM)));
      assertThat(rig.refusedTwoAppends.await(30, TimeUnit.SECONDS)).isTrue();
      device.configureBlocking(false);
      assertThat(device.read(ByteBuffer.allocate(100))).isZero();

      rig.store.setFull(false);

      device.configureBlocking(true);
      device.socket().setSoTimeout(30_000);
      assertThat(answer(device.socket())).isEqualTo(INFORM.replace("a624", "a224"));
      assertThat(rig.all()).extracting(Message::text).containsExactly("coldStart");
    }
  }

  @Test
  void aRetransmissionIsAnsweredButNotStoredEvenAfterARestart() throws Exception {
    try (DatagramSocket device = socket()) {
      inform(device, INFORM);
      inform(device, INFORM);
      rig.start();
      inform(device, INFORM);
      assertThat(rig.all()).hasSize(1);

      inform(device, INFORM.replace("a624020101", "a624020102"));
      assertThat(rig.all()).hasSize(2);
    }
  }

  private void inform(DatagramSocket device, String hex) throws IOException {
    send(device, rig.trapPort, HexFormat.of().parseHex(hex));
    assertThat(answer(device)).isEqualTo(hex.replace("a624", "a224"));
  }

  private static String answer(DatagramSocket device) throws IOException {
    DatagramPacket packet = new DatagramPacket(new byte[200], 200);
    device.receive(packet);
    return HexFormat.of().formatHex(packet.getData(), 0, packet.getLength());
  }
}
