package org.netfocal.intake.internal;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.appliance.Installation;
import org.netfocal.api.journal.Journal;
import org.netfocal.api.store.Store;
import org.netfocal.intake.internal.flow.Decoder;
import org.netfocal.intake.internal.flow.Drop;
import org.netfocal.intake.internal.flow.Drops;
import org.netfocal.intake.internal.flow.Pipeline;
import org.netfocal.intake.internal.net.Listener;
import org.netfocal.intake.internal.net.UdpListener;
import org.netfocal.intake.internal.snmp.TrapDecoder;
import org.netfocal.intake.internal.snmp.UserSecurity;
import org.netfocal.intake.internal.tcp.TcpServer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The listeners and the pipelines behind them, for one set of settings. */
final class Ports {
  private static final Logger LOG = LoggerFactory.getLogger(Ports.class);

  private final Pipeline udpSyslog;
  private final Pipeline tcpSyslog;
  private final Pipeline traps;
  private final UdpListener syslogSocket;
  private final UdpListener trapSocket;
  private final TcpServer tcp;
  private final List<Listener> listeners = new ArrayList<>();
  private volatile @Nullable String unopened;

  Ports(
      Settings settings,
      Installation installation,
      Store store,
      UserSecurity userSecurity,
      Supplier<Journal> journal,
      Drops drops,
      Clock clock) {
    long capacity = settings.queueBytes();
    Decoder syslog = new SyslogDecoder(settings.timeZone(), drops);
    Decoder snmp =
        new TrapDecoder(settings.communities(), userSecurity, store, this::answer, drops);
    udpSyslog = new Pipeline("syslog_udp", capacity, syslog, journal, drops, clock);
    tcpSyslog = new Pipeline("syslog_tcp", capacity, syslog, journal, drops, clock);
    traps = new Pipeline("trap", capacity, snmp, journal, drops, clock);

    InetSocketAddress syslogAddress = address(installation, settings.syslogPort());
    InetSocketAddress tlsAddress = address(installation, settings.syslogTlsPort());
    InetSocketAddress trapAddress = address(installation, settings.trapPort());
    syslogSocket =
        new UdpListener(
            "syslog",
            syslogAddress,
            settings.syslogSenders(),
            udpSyslog::offer,
            drops,
            Drop.KERNEL_SYSLOG);
    trapSocket =
        new UdpListener(
            "traps", trapAddress, settings.trapSenders(), traps::offer, drops, Drop.KERNEL_TRAP);
    tcp =
        new TcpServer(
            settings.tcp(),
            settings.syslogSenders(),
            installation::serverTls,
            tcpSyslog::put,
            drops);
    if (settings.trapPort() != 0) {
      listeners.add(trapSocket);
    }
    if (settings.syslogPort() != 0) {
      listeners.add(syslogSocket);
      listeners.add(tcp.listener(syslogAddress, false));
    }
    if (settings.syslogTlsPort() != 0) {
      listeners.add(tcp.listener(tlsAddress, true));
    }
  }

  /** A port that is off is never opened, and the installation has no address for it. */
  private static InetSocketAddress address(Installation installation, int port) {
    return port == 0
        ? InetSocketAddress.createUnresolved("off", 0)
        : installation.listenAddress(port);
  }

  void start() {
    traps.start(trapSocket::isBehind);
    udpSyslog.start(syslogSocket::isBehind);
    tcpSyslog.start(() -> trapSocket.isBehind() || syslogSocket.isBehind());
    open();
  }

  /** Opens whichever ports are not open yet. One that fails does not hold back the others. */
  void open() {
    List<String> failures = new ArrayList<>();
    for (Listener listener : listeners) {
      try {
        listener.open();
      } catch (IOException e) {
        failures.add("cannot listen for " + listener.description() + " (" + e.getMessage() + ")");
      }
    }
    String problem =
        failures.isEmpty()
            ? null
            : String.join("; ", failures)
                + "; free the port, or set another in org.netfocal.intake.cfg";
    if (problem != null && !problem.equals(unopened)) {
      LOG.error("Intake {}", problem);
    }
    unopened = problem;
  }

  void countKernelDrops() {
    syslogSocket.countKernelDrops();
    trapSocket.countKernelDrops();
  }

  Optional<String> problem() {
    return Optional.ofNullable(unopened)
        .or(
            () ->
                pipelines().stream().flatMap(pipeline -> pipeline.problem().stream()).findFirst());
  }

  List<Figure> figures() {
    countKernelDrops();
    List<Figure> figures = new ArrayList<>();
    pipelines().forEach(pipeline -> figures.addAll(pipeline.figures()));
    figures.add(Figure.gauge("connections", "Open syslog connections", tcp.connectionCount()));
    return figures;
  }

  /** Stores all that has arrived. The trap port closes last, so that its informs are answered. */
  void stop() throws InterruptedException {
    pipelines().forEach(Pipeline::prepareToStop);
    for (Listener listener : listeners) {
      if (!listener.equals(trapSocket)) {
        listener.close();
      }
    }
    tcp.stop();
    trapSocket.stopReceiving();
    for (Pipeline pipeline : pipelines()) {
      pipeline.stop();
    }
    trapSocket.close();
  }

  private void answer(byte[] datagram, InetSocketAddress to) {
    trapSocket.send(datagram, to);
  }

  private List<Pipeline> pipelines() {
    return List.of(traps, udpSyslog, tcpSyslog);
  }
}
