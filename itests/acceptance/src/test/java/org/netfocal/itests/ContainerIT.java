package org.netfocal.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;
import static org.netfocal.itests.Expect.assertContains;
import static org.netfocal.itests.Expect.program;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.netfocal.harness.Await;
import org.netfocal.harness.Browser;
import org.netfocal.harness.Client;
import org.netfocal.harness.Ports;
import org.netfocal.harness.Program;
import org.netfocal.harness.Sender;
import org.netfocal.harness.Traps;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/**
 * Runs inside the built archive. Each test has a device of its own, so they share one container.
 */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class ContainerIT {
  private static final String SECRET = "a viewer's phrase";
  private static final String ADD_ADMIN = "USER ADD mallory ROLE=admin PASSWORD=long-enough";

  @Inject BundleContext context;
  @Rule public TemporaryFolder folder = new TemporaryFolder();

  private Ports ports;
  private Client admin;
  private Client viewer;

  @Configuration
  public Option[] configuration() throws Exception {
    return Distribution.options();
  }

  @Before
  public void logIn() throws Exception {
    ports = new Ports(Integer.getInteger("netfocal.port.offset"));
    admin = new Client(ports.http(), "admin", System.getProperty("netfocal.admin.password"));
    viewer = admin.as("vera", SECRET);
    admin.awaitHealthy();
    if (!admin.api("/users").toString().contains("vera")) {
      admin
          .postJson("/api/v1/users", Map.of("name", "vera", "role", "viewer", "password", SECRET))
          .ok();
    }
  }

  @Test
  public void runsOnFelix() {
    assertEquals("org.apache.felix.framework", context.getBundle(0).getSymbolicName());
  }

  @Test
  public void aLinkDownShowsOverRest() throws Exception {
    linkDown("192.0.2.11");
    JsonNode alerts = viewer.api("/alerts?resource=192.0.2.11");

    assertEquals(1, alerts.path("total").asInt());
    assertEquals("192.0.2.11 if 7", alerts.at("/items/0/resource").asText());
    assertEquals("open", alerts.at("/items/0/state").asText());
    assertEquals(1, viewer.total("/messages?host=192.0.2.11&trapOid=1.3.6.1.6.3.1.1.5.3"));
  }

  @Test
  public void aLinkDownShowsOverSoap() throws Exception {
    linkDown("192.0.2.12");

    assertContains(viewer.soap("alerts resource=192.0.2.12").body(), "<dl>", "192.0.2.12 if 7");
    assertFailedAndDegraded(viewer.soap("resources text=192.0.2.12").body(), "192.0.2.12");
  }

  @Test
  public void aLinkDownShowsInTheShell() throws Exception {
    linkDown("192.0.2.13");

    assertContains(localShell("alert:list --resource 192.0.2.13").succeeded(), "192.0.2.13 if 7");
    assertFailedAndDegraded(
        ssh(viewer, "resource:list --text 192.0.2.13").succeeded(), "192.0.2.13");
  }

  @Test
  public void aLinkDownShowsInJmxAndTheMetrics() throws Exception {
    linkDown("192.0.2.14");
    JsonNode resources = exec(viewer, "org.netfocal:type=Resources", "list", "192.0.2.14", "", 9);

    assertContains(
        viewer.get("/jolokia/read/org.netfocal:type=Alerts/OpenAlerts").body(), "192.0.2.14 if 7");
    assertEquals("[133, 130]", resources.path("value").findValues("status").toString());
    assertTrue(viewer.metric("netfocal_journal_appended_total", "resource-events") > 0);
  }

  @Test
  public void aLinkDownShowsInTheBrowserWithoutAReloadAndTextStaysText() throws Exception {
    try (Browser browser = browser();
        Sender syslog = new Sender(ports.syslog())) {
      browser.logIn(viewer);
      Await.until("the overview", () -> !browser.text("#overview").isBlank());
      linkDown("192.0.2.1");
      syslog.send("<13>1 - - - - - - <b id=injected>bold</b>".getBytes(UTF_8));

      awaitText(browser, "#alerts-rows", "192.0.2.1 if 7");
      awaitText(browser, "#devices-rows", "192.0.2.1\\s[^.]*degraded|degraded[^.]*192.0.2.1\\s");
      awaitText(browser, "#messages-rows", "<b id=injected>bold</b>");
      assertTrue(browser.evaluate("return document.getElementById('injected')").isNull());
    }
  }

  @Test
  public void aViewerCanChangeNothingThroughAnyDoor() throws Exception {
    String before = changeableState();
    String phrase = "long-enough";
    Map<String, Object> bodies =
        Map.of(
            "POST /messages/import", "a line",
            "POST /snmp/users", Map.of("name", "m", "auth", "SHA", "authPassphrase", phrase),
            "DELETE /snmp/users/m", Map.of(),
            "POST /users", Map.of("name", "mallory", "role", "admin", "password", phrase),
            "PUT /users/vera/role", Map.of("role", "admin"),
            "PUT /users/admin/password", Map.of("password", phrase),
            "DELETE /users/admin", Map.of());
    for (Map.Entry<String, Object> change : bodies.entrySet()) {
      String[] route = change.getKey().split(" ", 2);
      byte[] body = new ObjectMapper().writeValueAsBytes(change.getValue());
      assertEquals(
          change.getKey(), 403, viewer.send(route[0], "/api/v1" + route[1], body).status());
    }
    assertNotEquals(0, viewer.command(ADD_ADMIN).path("returnCode").asInt());
    assertContains(viewer.soap(ADD_ADMIN).body(), "Fault");
    assertEquals(403, status(exec(viewer, "org.netfocal:type=Commands", "run", ADD_ADMIN)));
    assertEquals(403, status(exec(viewer, "java.lang:type=Memory", "gc")));
    assertEquals(
        403, status(viewer.get("/jolokia/write/java.lang:type=Memory/Verbose/true").json()));
    assertEquals(
        403, status(viewer.get("/jolokia/read/java.lang:type=Runtime/SystemProperties").json()));
    Path planted = folder.getRoot().toPath().resolve("planted");
    for (String line :
        List.of(
            "netfocal:command " + ADD_ADMIN,
            "user:remove admin",
            "bundle:stop org.netfocal.gmfhs",
            "feature:uninstall netfocal-gmfhs",
            "config:property-set -p org.netfocal.intake community other",
            "system:shutdown -f",
            "shell:exec touch " + planted,
            "alert:list > " + planted,
            "($.context bundle 0) stop")) {
      assertNotEquals(line, 0, ssh(viewer, line).exitCode());
    }

    assertFalse(Files.exists(planted));
    assertEquals(before, changeableState());
    assertContains(admin.api("/audit").toString(), "vera");
  }

  @Test
  public void theConsolesCookieCarriesNoMoreThanTheViewersRole() throws Exception {
    try (Browser browser = browser()) {
      browser.logIn(viewer);
      Await.until("the overview", () -> !browser.text("#overview").isBlank());
      String script =
          "return fetch('/api/v1/messages/import', {method: 'POST', body: 'x'}).then(r => r.json())";

      assertContains(browser.evaluate(script).path("error").asText(), "vera may not");
    }
  }

  @Test
  public void everyDoorButHealthAndThePageNeedsALogin() throws Exception {
    Client nobody = admin.as("", "");
    for (String path :
        List.of("/api/v1/alerts", "/api/v1/openapi.json", "/jolokia/version", "/metrics")) {
      assertEquals(path, 401, nobody.get(path).status());
    }
    assertContains(nobody.soap("LISTVAR").body(), "Fault");
    assertEquals(200, nobody.get("/").status());
    assertEquals(200, nobody.get("/js/main.js").status());
  }

  @Test
  public void updatingTheHardwareMonitorInMidStreamLosesAndDoublesNothing() throws Exception {
    updateInMidStream("hardware-monitor", "198.51.100.1", 10_000);
  }

  @Test
  public void norDoesUpdatingAnyOtherBundleBehindTheListeners() throws Exception {
    int device = 10;
    for (String component : List.of("gmfhs", "rodm", "journal", "store", "security")) {
      updateInMidStream(component, "198.51.100." + device++, 4_000);
    }
  }

  /** Each event is numbered by its interface, so each must end as an alert with a count of one. */
  private void updateInMidStream(String component, String device, int events) throws Exception {
    List<byte[]> traps = new ArrayList<>();
    for (int i = 1; i <= events; i++) {
      traps.add(Traps.linkDown(device, i, i));
    }
    try (Sender sender = new Sender(ports.traps())) {
      FutureTask<Void> stream =
          new FutureTask<>(
              () -> {
                sender.pace(traps, events, 2_000);
                return null;
              });
      new Thread(stream).start();
      Await.until(
          "the first alert", () -> admin.total("/alerts?limit=0&resource=" + device + "+") > 0);
      assertFalse("the stream ended before the update began", stream.isDone());
      while (!stream.isDone()) {
        component(component).update();
        admin.awaitHealthy();
      }
      stream.get();
    }
    Await.until(
        "every interface to fail after the update of " + component,
        () -> admin.statuses(device + "+if").values().stream().filter(s -> s == 130).count(),
        failed -> failed == events);

    assertEquals(events, admin.total("/messages?limit=0&host=" + device));
    assertEquals(events, admin.total("/alerts?limit=0&resource=" + device + "+"));
    assertEquals(events, admin.alertCount(device + "+"));
  }

  @Test
  public void aStoppedComponentIsNamedAtOnceAndMissesNothing() throws Exception {
    component("gmfhs").stop();
    try (Sender sender = new Sender(ports.traps())) {
      Client.Answer answer = admin.get("/api/v1/resources");
      assertEquals(503, answer.status());
      assertContains(answer.body(), "gmfhs");
      assertContains(admin.get("/api/v1/health").body(), "gmfhs: stopped");
      sender.send(Traps.linkDown("192.0.2.15", 1, 7));
      Await.until("the alert", () -> admin.alertCount("192.0.2.15") == 1);
    } finally {
      component("gmfhs").start();
    }
    awaitFailure("192.0.2.15");
  }

  @Test
  public void aJarInDeployIsStartedAndGoesWithItsFile() throws Exception {
    String headers =
        """
        Manifest-Version: 1.0
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: plugin
        Import-Package: org.netfocal.api.command
        """;
    Path staged = folder.newFile().toPath();
    Manifest manifest = new Manifest(new ByteArrayInputStream(headers.getBytes(UTF_8)));
    new JarOutputStream(Files.newOutputStream(staged), manifest).close();
    Path deployed = Files.move(staged, home().resolve("deploy/plugin.jar"));
    Await.until("the plugin", () -> bundles("plugin").anyMatch(b -> b.getState() == Bundle.ACTIVE));

    Files.delete(deployed);

    Await.until("the plugin to go", () -> bundles("plugin").findAny().isEmpty());
  }

  private void linkDown(String device) throws Exception {
    try (Sender sender = new Sender(ports.traps())) {
      sender.send(Traps.linkDown(device, 1, 7));
    }
    awaitFailure(device);
  }

  private void awaitFailure(String device) throws InterruptedException {
    Map<String, Integer> wanted = Map.of(device, 133, device + " if 7", 130);
    Await.until(
        wanted.toString(),
        () -> admin.statuses(device),
        statuses -> statuses.entrySet().containsAll(wanted.entrySet()));
  }

  private static void assertFailedAndDegraded(String listing, String device) {
    List<String> rows =
        Stream.of(listing.split("\n|</dl>")).filter(row -> row.contains(device)).toList();
    assertEquals(listing, 2, rows.size());
    assertContains(rows.get(0), "degraded");
    assertContains(rows.get(1), device + " if 7", "unsatisfactory");
  }

  private static void awaitText(Browser browser, String selector, String regex)
      throws InterruptedException {
    Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    Await.until(regex, () -> browser.text(selector), text -> pattern.matcher(text).find());
  }

  private String changeableState() throws Exception {
    return List.of(
            admin.api("/users"),
            admin.api("/snmp/users"),
            admin.api("/health"),
            admin.total("/messages?limit=0"),
            Files.readString(home().resolve("etc/org.netfocal.intake.cfg")))
        .toString();
  }

  private static JsonNode exec(Client client, String mbean, String operation, Object... arguments)
      throws Exception {
    Map<String, Object> request =
        Map.of("type", "exec", "mbean", mbean, "operation", operation, "arguments", arguments);
    return client.postJson("/jolokia", request).json();
  }

  private static int status(JsonNode jolokiaAnswer) {
    return jolokiaAnswer.path("status").asInt();
  }

  private Browser browser() throws Exception {
    return Browser.open(program("chromedriver"), program("chromium"), folder.newFolder().toPath());
  }

  private static Program localShell(String line) throws Exception {
    ProcessBuilder shell = new ProcessBuilder("sh", home() + "/bin/netfocal", "shell", line);
    shell.environment().put("NETFOCAL_DATA", System.getProperty("netfocal.data"));
    return Program.run(shell);
  }

  private Program ssh(Client user, String line) throws Exception {
    List<String> command = new ArrayList<>(List.of(program("sshpass"), "-e", program("ssh")));
    command.addAll(List.of("-F", "/dev/null", "-o", "StrictHostKeyChecking=no"));
    command.addAll(List.of("-o", "UserKnownHostsFile=/dev/null", "-o", "LogLevel=ERROR"));
    command.addAll(List.of("-p", "" + ports.ssh(), user.user() + "@127.0.0.1", line));
    ProcessBuilder ssh = new ProcessBuilder(command);
    ssh.environment().put("SSHPASS", user.password());
    Program ended = Program.run(ssh);
    assertNotEquals("ssh did not get in: " + ended, 255, ended.exitCode());
    return ended;
  }

  private Bundle component(String name) {
    return bundles("org.netfocal." + name).findAny().orElseThrow();
  }

  private Stream<Bundle> bundles(String symbolicName) {
    return Stream.of(context.getBundles()).filter(b -> symbolicName.equals(b.getSymbolicName()));
  }

  private static Path home() {
    return Path.of(System.getProperty("karaf.home"));
  }
}
