package org.netfocal.demo.internal;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.appliance.Component;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.appliance.Installation;
import org.netfocal.api.appliance.Setting;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Plays the story to this appliance's own ports. It is ready once every device has come up. */
public final class Demo implements Component {
  private static final Logger LOG = LoggerFactory.getLogger(Demo.class);

  private final Installation installation;
  private final SimulatedNetwork network;
  private final String trapPort;
  private final String syslogPort;
  private final String communities;
  private final AtomicLong sent = new AtomicLong();
  private final Thread thread = new Thread(this::run, "netfocal-demo");
  private volatile @Nullable String problem =
      "the simulated network is waiting for GMFHS's data model";

  /** The ports and communities are intake's settings, as written. */
  public Demo(
      Installation installation,
      SimulatedNetwork network,
      String trapPort,
      String syslogPort,
      String communities) {
    this.installation = installation;
    this.network = network;
    this.trapPort = trapPort;
    this.syslogPort = syslogPort;
    this.communities = communities;
  }

  public void start() {
    if (installation.demo()) {
      thread.setDaemon(true);
      thread.start();
    } else {
      problem =
          "simulated devices are kept out of real data; uninstall netfocal-demo, and run \"netfocal demo\"";
    }
  }

  public void stop() throws InterruptedException {
    thread.interrupt();
    thread.join();
  }

  @Override
  public String name() {
    return "demo";
  }

  @Override
  public Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  @Override
  public List<Figure> figures() {
    return List.of(
        Figure.counter(
            "datagrams", "Traps and syslog messages sent by simulated devices", sent.get()));
  }

  private void run() {
    try {
      InetSocketAddress traps = ownPort("trapPort", trapPort);
      if (traps == null) {
        throw new InvalidInputException("trapPort is 0 in org.netfocal.intake.cfg");
      }
      try (DatagramSocket socket = new DatagramSocket(0, traps.getAddress())) {
        String community = communities.split(",", 2)[0].strip();
        Wire wire =
            new UdpWire(
                socket,
                traps,
                ownPort("syslogPort", syslogPort),
                community,
                Clock.systemUTC(),
                sent);
        play(new Stage(wire, length -> Thread.sleep(length.toMillis())));
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    } catch (IOException | RuntimeException e) {
      problem = "the simulated devices cannot send: " + e.getMessage();
      LOG.error("The demo has stopped", e);
    }
  }

  private void play(Stage stage) throws IOException, InterruptedException {
    while (!network.tryToLoad()) {
      Thread.sleep(100);
    }
    problem = "the simulated devices are waiting for the trap port to answer";
    Story.opening(stage);
    problem = null;
    while (true) {
      for (Scene scene : Story.SCENES) {
        scene.play(stage);
      }
    }
  }

  /** Where a listener of this appliance can be reached, or null if it is off. */
  private @Nullable InetSocketAddress ownPort(String setting, String value) {
    int port = new Setting("intake", setting, value).number(0, 65_535);
    if (port == 0) {
      return null;
    }
    InetSocketAddress address = installation.listenAddress(port);
    return address.getAddress().isAnyLocalAddress()
        ? new InetSocketAddress(InetAddress.getLoopbackAddress(), address.getPort())
        : address;
  }
}
