package org.netfocal.rest.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netfocal.rest.internal.http.TestServer.json;

import java.lang.reflect.Proxy;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.Page;
import org.netfocal.api.alert.Alert;
import org.netfocal.api.alert.Alerts;
import org.netfocal.api.alert.ResourceName;
import org.netfocal.api.command.CommandFacility;
import org.netfocal.api.command.CommandResult;
import org.netfocal.api.intake.SnmpUser;
import org.netfocal.api.intake.SnmpUsers;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.security.AuditRecord;
import org.netfocal.api.security.AuditTrail;
import org.netfocal.api.security.Role;
import org.netfocal.api.security.Users;
import org.netfocal.api.status.Resource;
import org.netfocal.api.status.Resources;
import org.netfocal.api.status.StatusOverview;
import org.netfocal.rest.internal.alert.AlertRoutes;
import org.netfocal.rest.internal.command.CommandRoutes;
import org.netfocal.rest.internal.http.TestServer;
import org.netfocal.rest.internal.http.TestServer.Reply;
import org.netfocal.rest.internal.intake.SnmpUserRoutes;
import org.netfocal.rest.internal.security.AuditRoutes;
import org.netfocal.rest.internal.security.UserRoutes;
import org.netfocal.rest.internal.status.ResourceRoutes;
import org.netfocal.testkit.TestAuthority;

/** The routes that only translate: what each asks of its service, and how it shows the answer. */
class TranslationTest {
  private static final Instant TIME = Instant.parse("2026-03-01T10:00:00Z");
  private static final List<String> CALLS = new CopyOnWriteArrayList<>();
  private static final AtomicReference<Object> ANSWER = new AtomicReference<>();
  private static TestServer server;

  @BeforeAll
  static void start() {
    server =
        new TestServer(
            new CommandRoutes(recording(CommandFacility.class)),
            new AlertRoutes(recording(Alerts.class)),
            new ResourceRoutes(recording(Resources.class), recording(StatusOverview.class)),
            new SnmpUserRoutes(recording(SnmpUsers.class)),
            new UserRoutes(recording(Users.class)),
            new AuditRoutes(recording(AuditTrail.class)));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @BeforeEach
  void forget() {
    CALLS.clear();
    ANSWER.set(null);
  }

  @Test
  void failedCommandIsStillAnAnswer() {
    ANSWER.set(new CommandResult(CommandResult.Outcome.UNKNOWN_COMMAND, 8, List.of("no")));

    Reply reply = server.send("POST", "/commands", "{\"command\": \"Nope x\"}");

    assertThat(reply.status()).isEqualTo(200);
    assertThat(reply.json()).isEqualTo(json("{\"returnCode\": 8, \"lines\": [\"no\"]}"));
    assertThat(CALLS).containsExactly("run[Nope x]");
  }

  @Test
  void badInputReachesNoService() {
    assertThat(server.send("POST", "/commands", "{}").error()).contains("\"command\" is missing");
    assertThat(server.send("POST", "/commands", "").error()).contains("the body is empty");
    assertThat(server.get("/alerts?state=shut").error())
        .isEqualTo("state is \"shut\"; give open or resolved");
    assertThat(server.get("/resources?aggregate=1").error()).endsWith("give true or false");
    assertThat(server.get("/resources/children?class=C").error()).contains("\"object\" is missing");
    assertThat(server.send("PUT", "/users/a/role", "{\"role\": \"king\"}").status()).isEqualTo(400);
    assertThat(CALLS).isEmpty();
  }

  @Test
  void alertsAreFilteredAndShown() {
    List<ResourceName> hierarchy = List.of(new ResourceName("r", "DEV"));
    ANSWER.set(
        new Page<>(
            9,
            List.of(
                new Alert(
                    4, "r if 7", hierarchy, "linkDown", Alert.State.OPEN, 2, "down", TIME, TIME))));

    assertThat(server.get("/alerts?resource=if+7&state=open&limit=1").json())
        .isEqualTo(
            json(
                """
                {"total": 9, "items": [{"id": 4, "resource": "r if 7", "state": "open", "count": 2,
                  "description": "down", "kind": "linkDown", "hierarchy": [{"name": "r", "type": "DEV"}],
                  "opened": "2026-03-01T10:00:00Z", "updated": "2026-03-01T10:00:00Z"}]}
                """));
    server.get("/alerts?resource=&state=");
    assertThat(CALLS).containsExactly("list[if 7, OPEN, 1]", "list[null, null, 100]");
  }

  @Test
  void resourcesAreListedByNameByStatusOrByParent() {
    ANSWER.set(new Page<>(1, List.of(new Resource("r", "C", "o", true, 133))));

    assertThat(server.get("/resources?text=r").json().get("items"))
        .containsExactly(
            json(
                """
                {"name": "r", "class": "C", "object": "o", "aggregate": true, "status": 133,
                 "statusText": "degraded"}
                """));
    server.get("/resources?order=status&aggregate=true");
    server.get("/resources/children?class=C&object=o&limit=5");
    assertThat(CALLS)
        .containsExactly(
            "list[r, null, 100]", "listWorstFirst[null, true, 100]", "children[C, o, 5]");
  }

  @Test
  void summaryCountsByStatus() {
    ANSWER.set(Map.of(130, 2L));

    assertThat(server.get("/resources/summary").json().get("real"))
        .containsExactly(
            json("{\"status\": 130, \"statusText\": \"unsatisfactory\", \"count\": 2}"));
    assertThat(CALLS).containsExactly("countByStatus[true]", "countByStatus[false]");
  }

  @Test
  void snmpPassphrasesNeverComeBack() {
    Reply added =
        server.send(
            "POST",
            "/snmp/users",
            "{\"name\": \"n\", \"auth\": \"SHA\", \"authPassphrase\": \"private1\", \"priv\": \"\"}");
    ANSWER.set(List.of(new SnmpUser("n", "SHA", "private1", null, null)));

    assertThat(added.json()).isEqualTo(json("{\"name\": \"n\", \"auth\": \"SHA\"}"));
    assertThat(server.get("/snmp/users").json().get("items")).containsExactly(added.json());
    assertThat(CALLS).startsWith("put[SnmpUser[n, SHA, null]]");
  }

  @Test
  void removingAnUnknownSnmpUserIsNotFound() {
    ANSWER.set(true);
    assertThat(server.send("DELETE", "/snmp/users/a%2Fb+c%20d", "").status()).isEqualTo(204);
    ANSWER.set(false);
    assertThat(server.send("DELETE", "/snmp/users/x", "").status()).isEqualTo(404);
    assertThat(CALLS).containsExactly("remove[a/b+c d]", "remove[x]");
  }

  @Test
  void usersAreManaged() {
    server.send(
        "POST", "/users", "{\"name\": \"oper2\", \"role\": \"viewer\", \"password\": \"p\"}");
    server.send("PUT", "/users/oper2/role", "{\"role\": \"operator\"}");
    server.send("PUT", "/users/oper2/password", "{\"password\": \"q\"}");
    server.send("DELETE", "/users/oper2", "");
    assertThat(CALLS)
        .containsExactly(
            "add[oper2, VIEWER, p]",
            "setRole[oper2, OPERATOR]",
            "setPassword[oper2, q]",
            "remove[oper2]");

    ANSWER.set(List.of(new Users.User("a", Role.ADMIN), new Users.User("b", Role.VIEWER)));
    assertThat(server.get("/users?limit=1").json())
        .isEqualTo(json("{\"total\": 2, \"items\": [{\"name\": \"a\", \"role\": \"admin\"}]}"));
  }

  @Test
  void auditShowsRefusalsToo() {
    ANSWER.set(
        new Page<>(
            1, List.of(new Entry<>(1, TIME, new AuditRecord("v", "rest ::1", "import", false)))));

    assertThat(server.get("/audit").json().get("items"))
        .containsExactly(
            json(
                """
                {"id": 1, "time": "2026-03-01T10:00:00Z", "user": "v", "origin": "rest ::1",
                 "action": "import", "done": false}
                """));
  }

  /** A service that notes each call made as the admin, and gives the prepared answer. */
  private static <T> Supplier<T> recording(Class<T> service) {
    Object proxy =
        Proxy.newProxyInstance(
            service.getClassLoader(),
            new Class<?>[] {service},
            (self, method, arguments) -> {
              assertThat(arguments[0]).isEqualTo(TestAuthority.ADMIN);
              CALLS.add(method.getName() + Arrays.asList(arguments).subList(1, arguments.length));
              return ANSWER.get();
            });
    return () -> service.cast(proxy);
  }
}
