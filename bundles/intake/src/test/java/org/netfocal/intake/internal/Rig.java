package org.netfocal.intake.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.netfocal.api.Page;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.appliance.Installation;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.journal.Journal;
import org.netfocal.api.journal.Topic;
import org.netfocal.api.message.Message;
import org.netfocal.api.store.Batch;
import org.netfocal.intake.internal.flow.Drop;
import org.netfocal.intake.internal.snmp.LocalEngine;
import org.netfocal.intake.internal.snmp.UserDirectory;
import org.netfocal.testkit.MemoryJournal;
import org.netfocal.testkit.MemoryStore;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestClock;

/** An intake on free loopback ports, with a journal that the test can wait on. */
final class Rig implements Installation, Journal {
  static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  final MemoryStore store = new MemoryStore();
  final TestAuthority authority = new TestAuthority();
  final int syslogPort = freePort();
  final int trapPort = freePort();
  final CountDownLatch refusedTwoAppends = new CountDownLatch(2);
  final Path directory;

  private final MemoryJournal journal = new MemoryJournal(store, new TestClock());
  private final BlockingQueue<Message> stored = new LinkedBlockingQueue<>();

  SSLContext tls;
  UserDirectory users;
  LocalEngine engine;
  Intake intake;

  Rig(Path directory) {
    this.directory = directory;
  }

  /** Starts, or restarts on the same store, with settings written as {@code name=value}. */
  void start(String... settings) throws InterruptedException {
    stop();
    Map<String, String> values =
        new HashMap<>(Map.of("syslogPort", "" + syslogPort, "trapPort", "" + trapPort));
    Stream.of(settings)
        .map(each -> each.split("=", 2))
        .forEach(each -> values.put(each[0], each[1]));
    users = new UserDirectory(store, () -> authority);
    engine = new LocalEngine(store);
    intake = new Intake(values, this, store, users, engine, () -> this, () -> authority);
    intake.start();
  }

  void stop() throws InterruptedException {
    if (intake != null) {
      intake.stop();
      intake = null;
    }
  }

  /** Waits for the next message to be stored. */
  Message next() throws InterruptedException {
    Message message = stored.poll(30, TimeUnit.SECONDS);
    if (message == null) {
      throw new AssertionError("no message came; the figures are " + intake.figures());
    }
    return message;
  }

  List<Message> all() {
    return journal.values(Message.TOPIC);
  }

  long dropped(Drop drop) {
    return intake.figures().stream()
        .filter(figure -> drop.reason().equals(figure.labels().get("reason")))
        .findFirst()
        .orElseThrow()
        .value();
  }

  /** Runs a program to its end, and returns its exit code. */
  int run(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(directory.resolve("output").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "MIBS",
                "",
                "SNMP_PERSISTENT_DIR",
                directory.toString(),
                "SNMPCONFPATH",
                directory.toString()));
    Process process = builder.start();
    try {
      assertThat(process.waitFor(60, TimeUnit.SECONDS)).as("%s ends", command).isTrue();
      return process.exitValue();
    } finally {
      process.destroy();
    }
  }

  static int freePort() {
    while (true) {
      try (ServerSocket tcp = new ServerSocket(0, 1, LOOPBACK);
          DatagramSocket udp = new DatagramSocket(tcp.getLocalPort(), LOOPBACK)) {
        return udp.getLocalPort();
      } catch (BindException takenForUdp) {
        // Try another.
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Override
  public <T> void append(Topic<T> topic, List<T> values, Batch state) {
    try {
      journal.append(topic, values, state);
    } catch (UnavailableException e) {
      refusedTwoAppends.countDown();
      throw e;
    }
    values.forEach(value -> stored.add((Message) value));
  }

  @Override
  public <T> Page<Entry<T>> latest(Topic<T> topic, int limit) {
    return journal.latest(topic, limit);
  }

  @Override
  public String version() {
    return "test";
  }

  @Override
  public Path dataDirectory() {
    return directory;
  }

  @Override
  public InetSocketAddress listenAddress(int configuredPort) {
    assertThat(configuredPort).as("a port that an installation accepts").isBetween(1, 65_535);
    return new InetSocketAddress(LOOPBACK, configuredPort);
  }

  @Override
  public SSLContext serverTls() {
    return tls;
  }

  @Override
  public boolean demo() {
    return false;
  }
}
