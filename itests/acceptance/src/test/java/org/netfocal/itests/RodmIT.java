package org.netfocal.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.netfocal.itests.Expect.assertContains;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.netfocal.harness.Appliance;
import org.netfocal.harness.Await;
import org.netfocal.harness.Client;
import org.netfocal.harness.Program;
import org.netfocal.itests.plugin.Clamp;

/** RODM in one appliance, as an automation programmer uses it. */
public class RodmIT {
  @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();

  private static final String RODM = "/api/v1/rodm";
  private static final String MODEL =
      """
      Router MANAGED OBJECT CLASS;  -- the site's own class
        PARENT IS UniversalClass;
        ATTRLIST
          Site   CHARVAR INIT('Paris') PUBLIC_INDEXED,
          Status INTEGER INIT(129),
          Weight INTEGER,
          Peers  OBJECTLINKLIST;
      END;
      OP Router.Status HAS_SUBFIELD PREV_VALUE;
      OP *.* HAS_SUBFIELD NOTIFY;
      OP Router.Weight HAS_SUBFIELD CHANGE;
      OP EKG_Method HAS_INSTANCE EKGNOTF;
      OP Router HAS_INSTANCE 'core.1';
      CREATE OBJCLASS ::= Router;
        OBJINST ::= MyName = (CHARVAR) 'edge';
        ATTRLIST
          Site  ::= (CHARVAR) 'Tromsø',
          Peers ::= (OBJECTLINKLIST) (Router.'core.1'.Peers);
      END;
      """;
  private static final String BLUEPRINT =
      """
      <blueprint xmlns="http://www.osgi.org/xmlns/blueprint/v1.0.0">
        <reference id="rodm" interface="org.netfocal.api.rodm.Rodm"/>
        <service interface="org.netfocal.api.rodm.method.RodmMethod">
          <bean class="org.netfocal.itests.plugin.Clamp"><argument ref="rodm"/></bean>
        </service>
      </blueprint>
      """;

  private static Appliance appliance;
  private static Client admin;

  @BeforeClass
  public static void launchAndLoad() throws Exception {
    appliance = Appliance.in(FOLDER.getRoot().toPath());
    admin = appliance.admin();
    appliance.run();
    assertEquals(0, load(MODEL));
  }

  @AfterClass
  public static void end() {
    appliance.close();
  }

  @Test
  public void everyAcknowledgedChangeSurvivesKill9() throws Exception {
    admin
        .postJson(RODM + "/queues/NOC/subscriptions", Map.of("class", "Router", "field", "Status"))
        .ok();
    assertEquals(0, load("OP Router HAS_INSTANCE late; OP *.*.Peers IS_LINKED_TO *.edge.Peers;"));
    put(admin, "edge", "Status", "130").ok();
    put(admin, "edge", "Status", "131").ok();
    String before = unload();

    appliance.kill();
    appliance.run();

    assertEquals(before, unload());
    assertEquals("131", value("edge", "Status"));
    assertEquals("130", value("edge", "Status&subfield=PREV_VALUE"));
    assertEquals("129", value("core.1", "Status"));
    assertEquals("\"Tromsø\"", value("edge", "Site"));
    assertEquals("[\"Router.core.1\",\"Router.late\"]", value("edge", "Peers"));
    put(admin, "edge", "Status", "132").ok();
    assertEquals(3, admin.api("/rodm/queues/NOC").path("items").size());
  }

  @Test
  public void anEbcdicFileIsReadInTheCodePageGiven() throws Exception {
    byte[] cards =
        "%-80s%-80s"
            .formatted("OP Router HAS_INSTANCE host;", "OP *.*.Site HAS_VALUE (CHARVAR) 'a|b!';")
            .getBytes(Charset.forName("IBM500"));

    admin.send("POST", RODM + "/load?codepage=ekgcp500", cards).ok();

    assertEquals("\"a|b!\"", value("host", "Site"));
  }

  @Test
  public void checkExitsWithTheLoadersReturnCode() throws Exception {
    String good = file("good.rodm", MODEL);
    String bad = file("bad.rodm", "OP A NOT_A_CLASS;\nOP A..F HAS_VALUE (CHARVAR) Oslo;\n");

    Program failed = appliance.netfocal("rodm", "check", good, bad);

    assertEquals(4, failed.exitCode());
    assertContains(failed.output(), "bad.rodm, line 2, column 29: expected a quoted string");
    assertEquals(0, appliance.netfocal("rodm", "check", good).exitCode());
    assertEquals(8, appliance.netfocal("rodm", "check", "--severity=error", bad).exitCode());
    assertEquals(8, appliance.netfocal("rodm", "check", bad + ".absent").exitCode());
  }

  @Test
  public void aViewerReadsAndChangesNothing() throws Exception {
    Client viewer = admin.as("vera", "a long passphrase for vera");
    admin
        .postJson(
            "/api/v1/users",
            Map.of("name", viewer.user(), "role", "viewer", "password", viewer.password()))
        .ok();
    String before = unload();

    for (Client.Answer answer :
        List.of(
            viewer.post(RODM + "/load", "OP Router HAS_INSTANCE intruder;"),
            put(viewer, "edge", "Status", "1"),
            put(viewer, "edge", "Status&subfield=VALUE", "1"),
            viewer.postJson(
                RODM + "/queues/Q/subscriptions", Map.of("class", "Router", "field", "Status")),
            viewer.send("DELETE", RODM + "/queues/Q", new byte[0]))) {
      assertEquals(answer.body(), 403, answer.status());
    }
    for (String command :
        List.of(
            "RODMCHKPT",
            "RODMSTOP",
            "RODMSTART TYPE=COLD CONFIRM=YES",
            "RODMLOAD site.rodm",
            "RODMUNLD FILE=copy.rodm",
            "RODMTRACE LEVEL=0",
            "RODMSTATS CLEAR=YES",
            "RODMVIEW CHANGE CLASS=Router OBJECT=edge FIELD=Status VALUE=1",
            "RODMVIEW CREATE CLASS=Router OBJECT=intruder",
            "RODMVIEW DELETE CLASS=Router FIELD=Site",
            "RODMVIEW SUBFIELD REVERT CLASS=Router OBJECT=edge FIELD=Site SUBFIELD=VALUE",
            "RODMVIEW UNLINK CLASS=Router OBJECT=edge FIELD=Peers"
                + " CLASS2=Router OBJECT2=core.1 FIELD2=Peers",
            "RODMVIEW METHOD INSTALL NAME=EKGMIMV")) {
      assertContains(viewer.command(command).toString(), "DSI213I vera may not");
    }

    assertEquals(before, viewer.get(RODM + "/unload?class=Router").body());
  }

  @Test
  public void aMethodAndItsSessionComeAndGoWithTheirJar() throws Exception {
    String application = RODM + "/field?class=EKG_User&object=CLAMPAPP&field=EKG_Status";
    Path deployed = Files.move(clampBundle(), appliance.data().resolve("deploy/clamp.jar"));
    Await.until("the method is there", () -> load("OP EKG_Method HAS_INSTANCE CLAMP;") == 0);
    assertEquals(0, load("OP Router..Weight.CHANGE SUBFIELD_HAS_VALUE (METHODSPEC) ('CLAMP');"));

    assertEquals(0, put(admin, "edge", "Weight", "-5").ok().path("value").asInt(-1));
    assertEquals(1, admin.get(application).ok().path("value").asInt());

    Files.delete(deployed);
    Await.until("its session has ended", () -> admin.get(application).status() == 404);
    assertContains(put(admin, "edge", "Weight", "5").body(), "CLAMP", "(RODM 12/63)");
  }

  private static int load(String statements) throws IOException, InterruptedException {
    JsonNode result = admin.post(RODM + "/load", statements).ok();
    return result.required("returnCode").asInt();
  }

  private static String unload() throws IOException, InterruptedException {
    String text = admin.get(RODM + "/unload?class=Router").body();
    assertContains(text, "HAS_INSTANCE 'edge'");
    return text;
  }

  private static String value(String object, String field)
      throws IOException, InterruptedException {
    return admin.get(fieldPath(object, field)).ok().required("value").toString();
  }

  private static Client.Answer put(Client user, String object, String field, String json)
      throws IOException, InterruptedException {
    return user.send("PUT", fieldPath(object, field), ("{\"value\":" + json + "}").getBytes(UTF_8));
  }

  private static String fieldPath(String object, String field) {
    return RODM + "/field?class=Router&object=" + object + "&field=" + field;
  }

  private static String file(String name, String text) throws IOException {
    return Files.writeString(FOLDER.getRoot().toPath().resolve(name), text).toString();
  }

  private static Path clampBundle() throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", "com.example.clamp");
    headers.putValue(
        "Import-Package",
        "org.netfocal.api.rodm,org.netfocal.api.rodm.method,org.netfocal.api.security");
    Path jar = FOLDER.getRoot().toPath().resolve("clamp.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        InputStream code = Clamp.class.getResourceAsStream("Clamp.class")) {
      out.putNextEntry(new JarEntry(Clamp.class.getName().replace('.', '/') + ".class"));
      code.transferTo(out);
      out.putNextEntry(new JarEntry("OSGI-INF/blueprint/clamp.xml"));
      out.write(BLUEPRINT.getBytes(UTF_8));
    }
    return jar;
  }
}
