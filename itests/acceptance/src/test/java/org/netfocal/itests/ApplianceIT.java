package org.netfocal.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.netfocal.itests.Expect.assertContains;
import static org.netfocal.itests.Expect.program;
import static org.netfocal.itests.Expect.sample;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.netfocal.harness.Appliance;
import org.netfocal.harness.Await;
import org.netfocal.harness.Client;
import org.netfocal.harness.Ports;
import org.netfocal.harness.Program;
import org.netfocal.harness.Sender;
import org.netfocal.harness.Traps;

/** One appliance, run by {@code bin/netfocal} from a path with blanks, and used from outside. */
public class ApplianceIT {
  @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();

  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  private static Appliance appliance;
  private static Client admin;
  private static Ports ports;

  @BeforeClass
  public static void launch() throws Exception {
    appliance = Appliance.in(FOLDER.getRoot().toPath());
    admin = appliance.admin();
    ports = appliance.ports();
    appliance.run();
  }

  @AfterClass
  public static void end() {
    appliance.close();
  }

  @Test
  public void theRealSnmptrapOpensCountsAndResolvesAnAlert() throws Exception {
    linkTrap("3");
    linkTrap("3");
    awaitStatuses("127.0.0.1", Map.of("127.0.0.1", 133, "127.0.0.1 if 7", 130));
    Await.until("a count of two", () -> admin.alertCount("127.0.0.1") == 2);

    linkTrap("4");

    awaitStatuses("127.0.0.1", Map.of("127.0.0.1", 129, "127.0.0.1 if 7", 129));
    assertEquals(1, admin.total("/alerts?resource=127.0.0.1"));
    assertEquals(1, admin.total("/alerts?resource=127.0.0.1&state=resolved"));
  }

  @Test
  public void anSnmpV3UserIsInEffectOnReturn() throws Exception {
    admin
        .postJson(
            "/api/v1/snmp/users",
            Map.of(
                "name",
                "fleet",
                "auth",
                "SHA-256",
                "authPassphrase",
                "first-phrase",
                "priv",
                "AES",
                "privPassphrase",
                "second-phrase"))
        .ok();
    snmptrap(
        "-Ci -v 3 -l authPriv -u fleet -a SHA-256 -A first-phrase -x AES -X second-phrase",
        "1 1.3.6.1.4.1.32473.9.0.1 1.3.6.1.6.3.18.1.3.0 a 192.0.2.30");

    assertEquals(1, admin.total("/messages?trapOid=1.3.6.1.4.1.32473.9.0.1&host=192.0.2.30"));
  }

  @Test
  public void theRealLoggerIsUnderstoodInEachOfItsForms() throws Exception {
    List<String> forms =
        List.of("-d --rfc3164", "-d --rfc5424", "-T --rfc3164", "-T --octet-count");
    for (String form : forms) {
      run(
          "logger",
          form + " -n 127.0.0.1 -P " + ports.syslog() + " -t vtam -p local0.err LOGGER1I up");
    }
    Await.until("the messages", () -> admin.total("/messages?messageId=LOGGER1I") == forms.size());

    for (JsonNode message : admin.api("/messages?messageId=LOGGER1I").path("items")) {
      assertEquals("LOGGER1I up", message.path("text").asText());
      assertEquals("vtam", message.path("app").asText());
      assertEquals(3, message.path("severity").asInt());
    }
  }

  @Test
  public void aRealHardcopyLogImportsRecordForRecord() throws Exception {
    byte[] log = Files.readAllBytes(sample("syslog/tk4-hardcopy.log"));

    assertEquals(
        490, admin.send("POST", "/api/v1/messages/import", log).ok().path("count").asInt());
    assertEquals(30, admin.total("/messages?messageId=IST093I"));
  }

  @Test
  public void httpsAndSyslogPresentTheCertificateMadeAtFirstStart() throws Exception {
    KeyStore trusted = KeyStore.getInstance("PKCS12");
    trusted.load(null, null);
    try (InputStream pem = Files.newInputStream(appliance.data().resolve("keys/certificate.pem"))) {
      trusted.setCertificateEntry(
          "it", CertificateFactory.getInstance("X.509").generateCertificate(pem));
    }
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(trusted);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(null, trust.getTrustManagers(), null);
    URI health = URI.create("https://127.0.0.1:" + ports.https() + "/api/v1/health");

    HttpResponse<Void> answer =
        HttpClient.newBuilder()
            .sslContext(tls)
            .build()
            .send(HttpRequest.newBuilder(health).build(), HttpResponse.BodyHandlers.discarding());
    try (Socket syslog = tls.getSocketFactory().createSocket(LOOPBACK, ports.syslog())) {
      syslog.getOutputStream().write("<13>1 - - - - - - TLS1I secret\n".getBytes(UTF_8));
      awaitMessage("TLS1I");
    }

    assertEquals(200, answer.statusCode());
  }

  @Test
  public void killNineLosesAndDoublesNothingThatWasAcknowledged() throws Exception {
    String device = "198.51.100.2";
    AtomicInteger acknowledged = new AtomicInteger();
    FutureTask<Void> stream = new FutureTask<>(() -> informUntilUnanswered(device, acknowledged));
    new Thread(stream).start();
    admin.post("/api/v1/messages/import", "KILL1I one\nKILL1I two\n").ok();
    Await.until("a stream under way", () -> acknowledged.get() >= 3_000);
    appliance.kill();
    stream.get();

    appliance.run();

    // The inform in flight may have been stored without its answer getting out.
    long stored = admin.total("/messages?limit=0&host=" + device);
    assertTrue(
        stored + " of " + acknowledged, Set.of(0L, 1L).contains(stored - acknowledged.get()));
    Await.until("the statuses", () -> admin.statuses(device + "+if").size() == stored);
    assertEquals(Set.of(130), Set.copyOf(admin.statuses(device + "+if").values()));
    assertEquals(Integer.valueOf(133), admin.statuses(device).get(device));
    assertEquals(stored, admin.total("/alerts?limit=0&resource=" + device));
    assertEquals(stored, admin.alertCount(device));
    assertEquals(2, admin.total("/messages?messageId=KILL1I"));
  }

  private static Void informUntilUnanswered(String device, AtomicInteger acknowledged)
      throws IOException {
    try (Sender sender = new Sender(ports.traps())) {
      for (int i = 1; i <= 10_000; i++) {
        if (!sender.confirmed(Traps.linkDownInform(device, i, i), Duration.ofSeconds(10))) {
          break;
        }
        acknowledged.set(i);
      }
    }
    return null;
  }

  @Test
  public void badInputIsCountedWhileOtherSendersCarryOn() throws Exception {
    byte[] noise = new byte[900];
    new Random(1).nextBytes(noise);
    try (Sender traps = new Sender(ports.traps());
        Socket stalledSyslog = new Socket(LOOPBACK, ports.syslog());
        Socket stalledHttp = new Socket(LOOPBACK, ports.http())) {
      stalledSyslog.getOutputStream().write("500 <13>1 never finished".getBytes(UTF_8));
      stalledHttp.getOutputStream().write("POST /znvsoa HTTP/1.1\r\nHost: x\r\n".getBytes(UTF_8));
      traps.send(noise);
      Sender.stream(ports.syslog(), "1073741824 <13>1 a gigabyte".getBytes(UTF_8));
      Client.Answer nested = admin.post("/api/v1/commands", "{\"command\":" + "[".repeat(50_000));
      Client.Answer doctype = admin.post("/znvsoa", "<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>");
      Sender.stream(ports.syslog(), "<13>1 - - - - - - GOOD1I still here\n".getBytes(UTF_8));

      awaitMessage("GOOD1I");
      assertEquals(4, nested.status() / 100);
      assertTrue(nested.body(), nested.json().has("error"));
      assertContains(doctype.body(), "Fault");
      for (String reason : List.of("malformed", "frame_too_large")) {
        Await.until(reason, () -> admin.metric("netfocal_intake_dropped_total", reason) == 1);
      }
    }
  }

  /**
   * A reserve larger than any disk makes it full without filling the machine that runs the test.
   */
  @Test
  public void aFullDiskIsReportedAcknowledgesNothingAndIsRecoveredFrom() throws Exception {
    try (Sender informs = new Sender(ports.traps())) {
      reserve("1048576000");
      awaitProblem("is full");
      // The new setting restarts the store, and for that moment the answer is 503.
      Client.Answer refused =
          Await.until(
              "an answer",
              () -> admin.post("/api/v1/messages/import", "FULL1I refused\n"),
              answer -> answer.status() != 503);
      Sender.stream(ports.syslog(), "<13>1 - - - - - - FULL2I held\n".getBytes(UTF_8));

      assertEquals(507, refused.status());
      assertContains(refused.body(), "is full");
      assertFalse(
          informs.confirmed(Traps.linkDownInform("192.0.2.31", 1, 1), Duration.ofSeconds(1)));
    } finally {
      reserve("16");
      admin.awaitHealthy();
    }
    awaitMessage("FULL2I");
    assertEquals(0, admin.total("/messages?messageId=FULL1I"));
  }

  @Test
  public void aWrongSettingIsNamedAndItsCorrectionTakesEffect() throws Exception {
    try {
      reserve("lots");
      awaitProblem("reserveMegabytes is");
    } finally {
      reserve("16");
    }
    admin.awaitHealthy();
  }

  @Test
  public void aSecondApplianceOnTheSameDataGetsOneLine() throws Exception {
    assertOneLine(appliance.netfocal("run"), "in use by another NetFocal (pid " + appliance.pid());
  }

  @Test
  public void aPortInUseGetsOneLine() throws Exception {
    ProcessBuilder second = appliance.launcher("start");
    second.environment().put("NETFOCAL_DATA", FOLDER.newFolder().toString());

    assertOneLine(Program.run(second), "port " + ports.http() + " (HTTP) on 127.0.0.1 is in use");
  }

  @Test
  public void theWrongJavaGetsOneLine() throws Exception {
    Path java = FOLDER.newFolder("jdk", "bin").toPath().resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n");
    Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
    ProcessBuilder launcher = appliance.launcher("run");
    launcher.environment().put("JAVA_HOME", java.getParent().getParent().toString());

    assertOneLine(Program.run(launcher), "is Java 8; set JAVA_HOME");
  }

  @Test
  public void aSecondApplianceSharesTheInstallationAndShowsItsPasswordOnce() throws Exception {
    Appliance second = new Appliance(appliance.home(), FOLDER.newFolder().toPath());
    ProcessBuilder start = second.launcher("start");
    start.environment().remove("NETFOCAL_ADMIN_PASSWORD");
    try {
      Matcher shown = Pattern.compile("password: (\\S+)").matcher(Program.run(start).succeeded());
      assertTrue(shown.find());
      Client itsAdmin = second.admin().as("admin", shown.group(1));
      itsAdmin.post("/api/v1/messages/import", "SECOND1I kept\n").ok();
      assertContains(second.netfocal("status").succeeded(), "ready");
      second.netfocal("stop").succeeded();
      assertEquals(3, second.netfocal("status").exitCode());

      // With no offset, as most run it, and on other ports than Karaf's cache remembers.
      Ports moved = Ports.free();
      start.environment().remove("NETFOCAL_PORT_OFFSET");
      Files.writeString(
          second.data().resolve("etc/org.netfocal.appliance.cfg"),
          "httpPort=%d\nhttpsPort=%d\nsshPort=%d\n"
              .formatted(moved.http(), moved.https(), moved.ssh()));
      Files.writeString(
          second.data().resolve("etc/org.netfocal.intake.cfg"),
          "syslogPort=%d\ntrapPort=%d\n".formatted(moved.syslog(), moved.traps()));
      assertFalse(Program.run(start).succeeded().contains("password"));
      assertEquals(1, new Client(moved.http(), "admin", shown.group(1)).total("/messages"));
    } finally {
      second.netfocal("stop");
    }
  }

  @Test
  public void theDemoFillsItsOwnDataAndStopsCleanlyOnSigterm() throws Exception {
    try (Appliance demo =
        new Appliance(appliance.home(), FOLDER.getRoot().toPath().resolve("real"))) {
      demo.run(demo.launcher("demo"));
      Await.until("the greeting", () -> demo.output().contains("simulated"));
      Await.until("a simulated fault", () -> demo.admin().total("/alerts?state=open") > 0);

      assertContains(demo.output(), ":" + demo.ports().http() + "/", demo.admin().password());
      assertFalse(Files.exists(demo.data()));
      assertEquals(0, demo.terminate());
    }
  }

  private static void assertOneLine(Program failed, String cause) {
    assertEquals(failed.output(), 1, failed.exitCode());
    assertEquals(failed.output(), 1, failed.output().lines().count());
    assertContains(failed.output(), cause);
  }

  private static void reserve(String megabytes) throws IOException {
    Files.writeString(
        appliance.data().resolve("etc/org.netfocal.store.cfg"), "reserveMegabytes = " + megabytes);
  }

  private static void awaitProblem(String text) throws InterruptedException {
    Await.until(text, () -> admin.get("/api/v1/health").body(), body -> body.contains(text));
  }

  private static void awaitMessage(String id) throws InterruptedException {
    Await.until(id, () -> admin.total("/messages?messageId=" + id), total -> total == 1);
  }

  private static void awaitStatuses(String text, Map<String, Integer> wanted)
      throws InterruptedException {
    Await.until(wanted.toString(), () -> admin.statuses(text), wanted::equals);
  }

  private static void linkTrap(String kind) throws Exception {
    snmptrap("-v 2c -c public", "1 1.3.6.1.6.3.1.1.5." + kind + " 1.3.6.1.2.1.2.2.1.1.7 i 7");
  }

  private static void snmptrap(String options, String trap) throws Exception {
    run("snmptrap", options + " 127.0.0.1:" + ports.traps() + " " + trap);
  }

  private static void run(String name, String words) throws Exception {
    ProcessBuilder tool =
        new ProcessBuilder(
            Stream.concat(Stream.of(program(name)), Stream.of(words.split(" "))).toList());
    tool.environment().put("SNMP_PERSISTENT_DIR", FOLDER.getRoot().toString());
    Program.run(tool).succeeded();
  }
}
