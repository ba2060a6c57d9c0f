package org.netfocal.harness;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Random;
import java.util.stream.IntStream;

/** The ports of an appliance under one {@code NETFOCAL_PORT_OFFSET}. */
public record Ports(int offset) {
  /** An offset whose ports are all free now, and below those that the kernel hands to clients. */
  public static Ports free() {
    while (true) {
      Ports ports = new Ports(10_000 + new Random().nextInt(10_000));
      if (IntStream.of(ports.http(), ports.https(), ports.ssh(), ports.syslog(), ports.traps())
          .allMatch(Ports::isFree)) {
        return ports;
      }
    }
  }

  public int http() {
    return 9980 + offset;
  }

  public int https() {
    return 3275 + offset;
  }

  public int ssh() {
    return 8101 + offset;
  }

  public int syslog() {
    return 5514 + offset;
  }

  public int traps() {
    return 1162 + offset;
  }

  private static boolean isFree(int port) {
    try {
      new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
      new DatagramSocket(port, InetAddress.getLoopbackAddress()).close();
      return true;
    } catch (IOException inUse) {
      return false;
    }
  }
}
