package org.netfocal.intake.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.message.Message;
import org.netfocal.intake.internal.flow.Drop;
import org.netfocal.testkit.Prerequisites;

class SyslogIntakeTest extends WithRig {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-d --rfc3164",
        "-d --rfc5424",
        "-T --rfc3164",
        "-T --rfc5424",
        "-T --octet-count"
      })
  void theRealLoggerIsHeard(String options) throws Exception {
    List<String> command = new ArrayList<>(List.of(Prerequisites.program("logger", "bsdutils")));
    command.addAll(
        List.of((options + " -n 127.0.0.1 -t vtam -p local0.err -P " + rig.syslogPort).split(" ")));
    command.add("IST093I PU1 ACTIVE");

    assertThat(rig.run(command)).isZero();

    assertThat(rig.next())
        .extracting(Message::app, Message::severity, Message::text)
        .containsExactly("vtam", 3, "IST093I PU1 ACTIVE");
  }

  @Test
  void tlsSharesThePlainPortAndMayHaveItsOwn() throws Exception {
    int tlsPort = Rig.freePort();
    rig.tls = selfSigned();
    rig.start("syslogTlsPort=" + tlsPort);

    for (int port : List.of(rig.syslogPort, tlsPort)) {
      try (Socket client = rig.tls.getSocketFactory().createSocket(Rig.LOOPBACK, port)) {
        client.getOutputStream().write("13 <13>a: sealed".getBytes(UTF_8));
        assertThat(rig.next().text()).isEqualTo("sealed");
      }
    }
    try (Socket plain = connect(tlsPort)) {
      plain.getOutputStream().write("<13>a: in the clear\n".getBytes(UTF_8));
      plain.getInputStream().readAllBytes();
    }
    assertThat(rig.dropped(Drop.TLS_FAILED)).isOne();
    assertThat(rig.all()).hasSize(2);
  }

  @Test
  void aFrameThatClaimsAGigabyteClosesOnlyItsOwnConnection() throws Exception {
    try (Socket good = connect(rig.syslogPort);
        Socket greedy = connect(rig.syslogPort)) {
      greedy.getOutputStream().write("1073741824 <13>a: x".getBytes(UTF_8));
      assertThat(greedy.getInputStream().read()).isEqualTo(-1);

      good.getOutputStream().write("<13>a: last words".getBytes(UTF_8));
    }

    assertThat(rig.next().text()).isEqualTo("last words");
    assertThat(rig.dropped(Drop.FRAME_TOO_LARGE)).isOne();
  }

  @Test
  void aFullDiskSlowsATcpSenderAndLosesNothing() throws Exception {
    rig.start("queueMiB=1");
    rig.store.setFull(true);
    List<String> texts = IntStream.range(0, 40_000).mapToObj(i -> "message " + i).toList();
    CompletableFuture<Void> sending =
        CompletableFuture.runAsync(
            () -> {
              try (Socket client = connect(rig.syslogPort)) {
                client.getOutputStream().write(String.join("\n", texts).getBytes(UTF_8));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    assertThat(rig.refusedTwoAppends.await(30, TimeUnit.SECONDS)).isTrue();
    assertThat(rig.intake.problem()).get().asString().contains("being held");

    rig.store.setFull(false);

    for (String text : texts) {
      assertThat(rig.next().text()).isEqualTo(text);
    }
    sending.join();
    assertThat(rig.intake.problem()).isEmpty();
  }

  @Test
  void randomBytesAreRefusedButOddTextIsKept() throws Exception {
    byte[] noise = new byte[1000];
    Random random = new Random(6);
    try (DatagramSocket device = socket()) {
      for (int i = 0; i < 20; i++) {
        random.nextBytes(noise);
        send(device, rig.syslogPort, noise);
      }
      send(device, rig.syslogPort, "\r\n".getBytes(UTF_8));
      send(device, rig.syslogPort, "\1\2\3 fits no format".getBytes(UTF_8));
    }

    assertThat(rig.next().text()).isEqualTo("\1\2\3 fits no format");
    assertThat(rig.dropped(Drop.BINARY)).isEqualTo(20);
    assertThat(rig.dropped(Drop.EMPTY)).isOne();
  }

  @Test
  void stoppingStoresWhatHasArrived() throws Exception {
    try (DatagramSocket device = socket()) {
      for (int i = 0; i < 100; i++) {
        send(device, rig.syslogPort, ("<13>a: " + i).getBytes(UTF_8));
      }
    }

    rig.stop();

    assertThat(rig.all()).hasSize(100);
  }

  @Test
  void aSenderOutsideTheAllowListIsCountedAndNotHeard() throws Exception {
    rig.start("syslogSenders=192.0.2.0/24, 2001:db8::/32");
    Intake intake = rig.intake;
    try (DatagramSocket device = socket();
        Socket client = connect(rig.syslogPort)) {
      send(device, rig.syslogPort, "<13>a: x".getBytes(UTF_8));
      assertThat(client.getInputStream().read()).isEqualTo(-1);
    }

    rig.stop();

    assertThat(rig.all()).isEmpty();
    assertThat(intake.figures()).contains(Figure.dropped("sender_not_allowed", 2));
  }

  @Test
  void everyPortMayBeOff() throws Exception {
    rig.start("syslogPort=0", "syslogTlsPort=0", "trapPort=0");

    assertThat(rig.intake.problem()).isEmpty();
    assertThat(rig.dropped(Drop.KERNEL_TRAP)).isZero();
  }

  @Test
  void aPortInUseIsNamedWhileTheOthersWork() throws Exception {
    try (DatagramSocket squatter = socket()) {
      rig.start("trapPort=" + squatter.getLocalPort());
      send(squatter, rig.syslogPort, "<13>a: still here".getBytes(UTF_8));

      assertThat(rig.intake.problem())
          .get()
          .asString()
          .startsWith("cannot listen for traps on UDP 127.0.0.1:" + squatter.getLocalPort());
      assertThat(rig.next().text()).isEqualTo("still here");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "trapPort=70000",
        "trapSenders=10.0.0.0/33",
        "syslogSenders=router1",
        "timeZone=Mars",
        "checkTrapTime=1"
      })
  void aBadSettingIsNamed(String setting) throws Exception {
    rig.start(setting);

    assertThat(rig.intake.problem()).get().asString().contains(setting.split("=", 2));
  }

  private static Socket connect(int port) throws IOException {
    Socket socket = new Socket(Rig.LOOPBACK, port);
    socket.setSoTimeout(30_000);
    return socket;
  }

  private SSLContext selfSigned() throws Exception {
    Path file = rig.directory.resolve("test.p12");
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    assertThat(
            rig.run(
                List.of(
                    keytool,
                    "-genkeypair",
                    "-keyalg",
                    "EC",
                    "-dname",
                    "CN=test",
                    "-storepass",
                    "test-only",
                    "-keystore",
                    file.toString())))
        .isZero();
    KeyStore store = KeyStore.getInstance(file.toFile(), "test-only".toCharArray());
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(store, "test-only".toCharArray());
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    return context;
  }
}
