package org.netfocal.harness;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.PortUnreachableException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Sends datagrams to one loopback port. */
public final class Sender implements AutoCloseable {
  private static final int BURST = 20;

  private final DatagramSocket socket;

  public Sender(int port) throws IOException {
    socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    socket.connect(InetAddress.getLoopbackAddress(), port);
  }

  public void send(byte[] datagram) throws IOException {
    socket.send(new DatagramPacket(datagram, datagram.length));
  }

  /** Sends {@code count} datagrams at an even rate, cycling through those given. */
  public void pace(List<byte[]> datagrams, int count, int perSecond) throws IOException {
    long start = System.nanoTime();
    for (int i = 0; i < count; i++) {
      if (i % BURST == 0) {
        LockSupport.parkNanos(start + i * 1_000_000_000L / perSecond - System.nanoTime());
      }
      send(datagrams.get(i % datagrams.size()));
    }
  }

  /** Sends an inform, and returns whether an answer came in time. */
  public boolean confirmed(byte[] inform, Duration patience) throws IOException {
    socket.setSoTimeout((int) patience.toMillis());
    try {
      send(inform);
      socket.receive(new DatagramPacket(new byte[1500], 1500));
      return true;
    } catch (SocketTimeoutException | PortUnreachableException unanswered) {
      return false;
    }
  }

  /** Sends bytes over one TCP connection, and closes it. */
  public static void stream(int port, byte[] bytes) throws IOException {
    try (Socket connection = new Socket(InetAddress.getLoopbackAddress(), port)) {
      connection.getOutputStream().write(bytes);
    }
  }

  @Override
  public void close() {
    socket.close();
  }
}
