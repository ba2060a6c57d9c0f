package org.netfocal.cli.launch;

import java.io.Closeable;
import java.io.IOException;
import java.net.BindException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.UnavailableException;

/** The ports that the appliance will open, with the offset added. A port of 0 is off. */
record Ports(int http, int https, int ssh, int syslog, int syslogTls, int traps) {
  static Ports read(Path etc, int offset) throws IOException {
    Path appliance = etc.resolve("org.netfocal.appliance.cfg");
    Path intake = etc.resolve("org.netfocal.intake.cfg");
    return new Ports(
        setting(appliance, "httpPort", 9980, offset, false),
        setting(appliance, "httpsPort", 3275, offset, false),
        setting(appliance, "sshPort", 8101, offset, false),
        setting(intake, "syslogPort", 5514, offset, true),
        setting(intake, "syslogTlsPort", 0, offset, true),
        setting(intake, "trapPort", 1162, offset, true));
  }

  private static int setting(Path file, String name, int standard, int offset, boolean optional)
      throws IOException {
    Properties values = Files.exists(file) ? PrivateFiles.readProperties(file) : new Properties();
    String text = values.getProperty(name, Integer.toString(standard)).strip();
    if (!text.matches("[0-9]{1,5}")) {
      throw new InvalidInputException(name + " in " + file + " is '" + text + "', not a port");
    }
    int configured = Integer.parseInt(text);
    if (optional && configured == 0) {
      return 0;
    }
    long port = (long) configured + offset;
    if (port < 1 || port > 65_535) {
      throw new InvalidInputException(
          "%s %d plus NETFOCAL_PORT_OFFSET %d is not from 1 to 65535"
              .formatted(name, configured, offset));
    }
    return (int) port;
  }

  /** Binds them all for a moment, since a bundle that cannot would only say so in the log. */
  void requireFree(InetAddress bind) throws IOException {
    List<Closeable> held = new ArrayList<>();
    try {
      hold(held, "HTTP", false, bind, http);
      hold(held, "HTTPS", false, bind, https);
      hold(held, "SSH", false, bind, ssh);
      hold(held, "syslog", false, bind, syslog);
      hold(held, "syslog over TLS", false, bind, syslogTls);
      hold(held, "syslog", true, bind, syslog);
      hold(held, "traps", true, bind, traps);
    } finally {
      for (Closeable socket : held) {
        socket.close();
      }
    }
  }

  private static void hold(
      List<Closeable> held, String use, boolean udp, InetAddress bind, int port)
      throws IOException {
    if (port == 0) {
      return;
    }
    try {
      held.add(udp ? new DatagramSocket(port, bind) : new ServerSocket(port, 1, bind));
    } catch (BindException e) {
      String cause = String.valueOf(e.getMessage());
      String advice =
          cause.contains("in use")
              ? "is in use; stop what holds it, or set NETFOCAL_PORT_OFFSET"
              : "cannot be opened (" + cause + "); check NETFOCAL_BIND and the port";
      throw new UnavailableException(
          "%s port %d (%s) on %s %s"
              .formatted(udp ? "UDP" : "TCP", port, use, bind.getHostAddress(), advice));
    }
  }
}
