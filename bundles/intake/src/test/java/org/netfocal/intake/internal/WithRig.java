package org.netfocal.intake.internal;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an intake of its own, already started. */
abstract class WithRig {
  Rig rig;

  @BeforeEach
  void start(@TempDir Path directory) throws InterruptedException {
    rig = new Rig(directory);
    rig.start();
  }

  @AfterEach
  void stop() throws InterruptedException {
    rig.stop();
  }

  static void send(DatagramSocket socket, int port, byte[] bytes) throws IOException {
    socket.send(new DatagramPacket(bytes, bytes.length, Rig.LOOPBACK, port));
  }

  static DatagramSocket socket() throws IOException {
    DatagramSocket socket = new DatagramSocket(0, Rig.LOOPBACK);
    socket.setSoTimeout(30_000);
    return socket;
  }
}
