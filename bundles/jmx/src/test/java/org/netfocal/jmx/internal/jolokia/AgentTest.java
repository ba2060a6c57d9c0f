package org.netfocal.jmx.internal.jolokia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netfocal.testkit.TestAuthority.ADMIN;
import static org.netfocal.testkit.TestAuthority.OPERATOR;
import static org.netfocal.testkit.TestAuthority.VIEWER;

import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.management.MBeanServer;
import javax.management.MBeanServerFactory;
import javax.management.ObjectName;
import org.json.simple.JSONValue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netfocal.api.Page;
import org.netfocal.api.alert.Alert;
import org.netfocal.api.alert.Alerts;
import org.netfocal.api.appliance.ServiceSlot;
import org.netfocal.api.security.Caller;
import org.netfocal.jmx.internal.beans.AlertsBean;
import org.netfocal.jmx.internal.beans.OwnMBeans;
import org.netfocal.jmx.internal.beans.ResourcesBean;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestClock;

class AgentTest {
  /** A foreign MBean, as a plugin might have. */
  public interface DialMBean {
    int getLevel();

    void setLevel(int level);

    void raise();

    List<Object> getParts();
  }

  /** Counts its changes. */
  public static final class Dial implements DialMBean {
    private int level;

    @Override
    public int getLevel() {
      return level;
    }

    @Override
    public void setLevel(int level) {
      this.level = level;
    }

    @Override
    public void raise() {
      level++;
    }

    @Override
    public List<Object> getParts() {
      return List.of(this);
    }

    @Override
    public String toString() {
      return "a dial";
    }
  }

  /** Stands in for an MLet. */
  public interface LoaderMBean {
    void load();
  }

  /** A class loader that is an MBean. */
  public static final class Loader extends URLClassLoader implements LoaderMBean {
    Loader() {
      super(new URL[0]);
    }

    @Override
    public void load() {}
  }

  private static final Instant NOON = Instant.parse("2026-03-02T12:00:00Z");

  private final MBeanServer server = MBeanServerFactory.newMBeanServer();
  private final OwnMBeans own = new OwnMBeans(server);
  private final TestAuthority authority = new TestAuthority();
  private final Dial dial = new Dial();
  private final Agent agent =
      new Agent(
          server,
          new MBeanPolicy(
              server,
              own::contains,
              Set.of("plugin", "java.lang", "com.sun.management", "jdk.management.jfr")),
          () -> authority,
          new TestClock());

  @BeforeEach
  void register() throws Exception {
    Alerts alerts =
        (caller, resource, state, limit) ->
            new Page<>(
                1,
                List.of(
                    new Alert(
                        1,
                        "192.0.2.9 if 7",
                        List.of(),
                        "linkDown",
                        Alert.State.OPEN,
                        2,
                        "seen by " + caller.name(),
                        NOON,
                        NOON)));
    own.add("Alerts", new AlertsBean(() -> alerts));
    own.add("Resources", new ResourcesBean(new ServiceSlot<>("gmfhs")));
    server.registerMBean(
        ManagementFactory.getRuntimeMXBean(), new ObjectName("java.lang:type=Runtime"));
    server.registerMBean(
        ManagementFactory.getMemoryMXBean(), new ObjectName("java.lang:type=Memory"));
    server.registerMBean(dial, new ObjectName("plugin:type=Dial"));
  }

  @Test
  void aWildcardReadShowsTheOpenAlertThoughAnotherComponentIsStopped() {
    Map<String, Object> answer = get(VIEWER, "/read/org.netfocal:*");

    assertThat(answer).containsEntry("status", 200);
    assertThat(JSONValue.toJSONString(answer))
        .contains(
            "\"OpenCount\":1",
            "192.0.2.9 if 7",
            "seen by viewer1",
            "the gmfhs component is not running");
  }

  @Test
  void aStoppedComponentIsNamed() {
    Map<String, Object> answer = get(VIEWER, "/read/org.netfocal:type=Resources/RealCount");

    assertThat(answer).containsEntry("status", 500).doesNotContainKey("stacktrace");
    assertThat(answer.get("error")).asString().startsWith("the gmfhs component is not running");
  }

  @Test
  void anOwnOperationRunsAsTheCallerAndLeavesTheAuditToItsService() {
    Map<String, Object> answer =
        post(
            OPERATOR,
            "{'type':'exec','mbean':'org.netfocal:type=Alerts','operation':'list','arguments':[null,'open',5]}");

    assertThat(JSONValue.toJSONString(answer.get("value")))
        .contains("seen by oper1", "\"total\":1");
    assertThat(authority.changes()).isEmpty();
  }

  @Test
  void onlyAnAdminReadsWhatMayHoldSecrets() {
    for (String path :
        List.of(
            "java.lang:type=Runtime/SystemProperties",
            "java.lang:type=Runtime/Uptime,InputArguments",
            "plugin:type=Dial")) {
      assertThat(get(OPERATOR, "/read/" + path)).as(path).containsEntry("status", 403);
      assertThat(get(ADMIN, "/read/" + path)).as(path).containsEntry("status", 200);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/read/*:*",
        "/read/java.lang:type=Runtime",
        "/list",
        "/read/java.lang:*/VmName,SystemProperties"
      })
  void broadRequestsShowAViewerOnlyWhatIsHarmless(String path) {
    assertThat(JSONValue.toJSONString(get(VIEWER, path).get("value")))
        .contains("VmName")
        .doesNotContain("SystemProperties", "InputArguments", "Dial", "\"gc\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/exec/plugin:type=Dial/raise",
        "/exec/plugin:type=Dial/raise()",
        "/write/plugin:type=Dial/Level/1"
      })
  void onlyAnAdminChangesAForeignMBeanAndThatIsAudited(String path) {
    assertThat(get(OPERATOR, path)).containsEntry("status", 403);
    assertThat(dial.getLevel()).isZero();

    assertThat(get(ADMIN, path)).containsEntry("status", 200);
    assertThat(dial.getLevel()).isOne();
    assertThat(authority.changes())
        .singleElement()
        .asString()
        .matches("admin used JMX to .* of plugin:type=Dial");
  }

  @Test
  void aViewerCannotChangeWhatItMayRead() {
    assertThat(get(VIEWER, "/read/java.lang:type=Memory/HeapMemoryUsage/used"))
        .containsEntry("status", 200);
    assertThat(get(VIEWER, "/exec/java.lang:type=Memory/gc")).containsEntry("status", 403);
    assertThat(get(VIEWER, "/write/java.lang:type=Memory/Verbose/false"))
        .containsEntry("status", 403);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "com.sun.management:type=DiagnosticCommand",
        "jdk.management.jfr:type=FlightRecorder",
        "other:type=Dial",
        "org.netfocal:type=Impostor"
      })
  void notEvenAnAdminChangesAClosedOrUnlistedMBean(String name) throws Exception {
    server.registerMBean(dial, new ObjectName(name));

    assertThat(get(ADMIN, "/exec/" + name + "/raise")).containsEntry("status", 403);
    assertThat(get(ADMIN, "/write/" + name + "/Level/1")).containsEntry("status", 403);
    assertThat(dial.getLevel()).isZero();
  }

  @Test
  void aClassLoaderIsClosedUnderAnyName() throws Exception {
    server.registerMBean(new Loader(), new ObjectName("plugin:type=Innocent"));

    assertThat(get(ADMIN, "/exec/plugin:type=Innocent/load")).containsEntry("status", 403);
    assertThat(get(ADMIN, "/search/plugin:*")).containsEntry("value", List.of("plugin:type=Dial"));
  }

  @Test
  void thePathOfAReadCannotCallAMethodOfALiveObject() {
    assertThat(get(ADMIN, "/read/plugin:type=Dial/Parts"))
        .containsEntry("value", List.of("a dial"));
    assertThat(get(ADMIN, "/read/plugin:type=Dial/Parts/0/raise")).containsEntry("value", null);
    assertThat(dial.getLevel()).isZero();
  }

  @Test
  void aGetThatMayBeForgedOnlyReads() {
    assertThat(agent.get(ADMIN, "", Map.of("p", "/exec/plugin:type=Dial/raise"), false))
        .containsEntry("status", 403);
    assertThat(agent.get(ADMIN, "/read/plugin:type=Dial/Level", Map.of(), false))
        .containsEntry("value", 0);
  }

  @Test
  void thereIsNoProxy() {
    assertThat(post(ADMIN, "{'type':'read','mbean':'plugin:type=Dial','target':{'url':'x'}}"))
        .containsEntry("status", 403)
        .containsEntry("error", "this agent is no proxy; remove target");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7",
        "{}",
        "{'type':'read'}",
        "{'type':'fly'}",
        "{'type':['read']}",
        "{'type':'read','mbean':'x'}",
        "{'type':'exec','mbean':'plugin:type=Dial'}",
        "{'type':'write','mbean':'plugin:type=Dial'}",
        "{'type':'write','mbean':'plugin:type=Dial','attribute':'Level','value':'high'}",
        "{'type':'version','config':{'maxDepth':'x','includeStackTrace':true,'serializeException':true}}"
      })
  void aWrongRequestIsTheClientsErrorWithNoStackTrace(String json) {
    assertThat(post(ADMIN, json))
        .containsEntry("status", 400)
        .doesNotContainKeys("stacktrace", "error_value");
  }

  @Test
  void aPathIsLimited() {
    String longest = "/read/x:y=" + "z".repeat(Agent.MAX_PATH - "/read/x:y=".length());

    assertThat(get(VIEWER, longest)).containsEntry("status", 404);
    assertThat(get(VIEWER, longest + "z")).containsEntry("status", 413);
  }

  private Map<String, Object> get(Caller caller, String path) {
    return agent.get(caller, path, Map.of(), true);
  }

  private Map<String, Object> post(Caller caller, String json) {
    return agent.post(caller, JSONValue.parse(json.replace('\'', '"')), Map.of());
  }
}
