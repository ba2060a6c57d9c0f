package org.netfocal.rest.internal.rodm;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.netfocal.api.rodm.NotificationQueue;
import org.netfocal.api.rodm.loader.RodmLoader;
import org.netfocal.rest.internal.http.Followers;
import org.netfocal.rest.internal.http.TestServer;
import org.netfocal.rest.internal.http.TestServer.Reply;
import org.netfocal.rodm.internal.engine.RodmEngine;
import org.netfocal.rodm.internal.loader.LoaderService;
import org.netfocal.testkit.MemoryStore;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestClock;

class RodmRoutesTest {
  private static final String MODEL =
      """
      Box MANAGED OBJECT CLASS; PARENT IS UniversalClass;
        ATTRLIST Name CHARVAR INIT('none'), Count INTEGER, Small SMALLINT, Load FLOATING, Raw ANONYMOUSVAR,
          At TIMESTAMP, Tags INDEXLIST, Data SELFDEFINING, Run METHODSPEC, Up OBJECTLINK, Down OBJECTLINKLIST;
      END;
      OP Box.Count HAS_SUBFIELD PREV_VALUE; OP Box.Count HAS_SUBFIELD NOTIFY;
      OP Box HAS_INSTANCE a; OP Box HAS_INSTANCE 'b.1'; OP Box.a.Up IS_LINKED_TO Box.'b.1'.Down;
      OP EKG_Method HAS_INSTANCE EKGNOTF;
      """;
  private static final String A = "/rodm/field?class=Box&object=a&field=";
  private static final String WATCH = "{\"class\": \"Box\", \"field\": \"Count\"}";

  private final TestAuthority authority = new TestAuthority();
  private final RodmEngine rodm = RodmEngine.started(new MemoryStore(), authority, new TestClock());
  private final RodmLoader loader = new LoaderService(rodm, () -> authority, true);
  private final Followers followers = new Followers(2);
  private final TestServer server =
      new TestServer(
          new LoaderRoutes(() -> loader),
          new FieldRoutes(() -> rodm),
          new QueueRoutes(() -> rodm, followers));

  @BeforeEach
  void load() {
    Reply reply =
        server.send(
            server
                .as(TestAuthority.ADMIN, "/rodm/load")
                .POST(BodyPublishers.ofString(MODEL, UTF_16)));
    assertThat(reply.json().get("returnCode").intValue()).as(reply.text()).isZero();
  }

  @AfterEach
  void stop() {
    followers.close();
    rodm.close();
    server.close();
  }

  @Test
  void aFailedLoadIsStillAnAnswerWithTheLoadersCode() {
    Reply reply =
        server.send("POST", "/rodm/load?operation=parse&severity=ERROR&file=site", "OP ?;");

    assertThat(reply.status()).isEqualTo(200);
    assertThat(reply.json().get("returnCode").intValue()).isEqualTo(8);
    assertThat(reply.json().get("listing").toString()).contains("site, line 1, column 4");
    assertThat(server.send("POST", "/rodm/load?operation=guess", "").status()).isEqualTo(400);
  }

  @Test
  void anUnloadIsTextThatLoads() {
    Reply unload = server.get("/rodm/unload?class=Box");
    server.send("POST", "/rodm/load", "OP Box FORCE_NOT_A_CLASS;");
    Reply missing = server.get("/rodm/unload?class=Box");
    server.send("POST", "/rodm/load", unload.text());

    assertThat(unload.header("Content-Type")).startsWith("text/plain");
    assertThat(missing.status()).isEqualTo(404);
    assertThat(missing.error()).contains("4/52");
    assertThat(server.get("/rodm/unload?class=Box").text()).isEqualTo(unload.text());
    assertThat(server.get("/rodm/unload?reportonly=true").json().get("objects").intValue())
        .isEqualTo(2);
  }

  @Test
  void eachTypeIsReadAsItWasWritten() {
    Map.of(
            "Name", "\"é \\\"\\n\"",
            "Count", "-2147483648",
            "Small", "7",
            "Load", "0.1",
            "Raw", "\"00FF\"",
            "At", "12219379200000",
            "Tags", "[\"01\", \"C1\"]",
            "Data", "[1, 2.5, \"x\", [3]]",
            "Run", "{\"method\": \"EKGNOTF\", \"parameters\": [1]}")
        .forEach(
            (field, value) -> {
              assertThat(put(A + field, value).status()).as(field).isEqualTo(200);
              assertThat(value(A + field)).isEqualTo(TestServer.json(value));
            });
    assertThat(server.get("/rodm/field?class=Box&field=Name").json())
        .isEqualTo(TestServer.json("{\"type\": \"CHARVAR\", \"value\": \"none\"}"));
  }

  @Test
  void itemsCanCarryTheirTypes() {
    String items = "[{\"type\": \"SMALLINT\", \"value\": 1}]";
    put(A + "Data", items);

    assertThat(value(A + "Data&typed=true")).isEqualTo(TestServer.json(items));
  }

  @Test
  void aLinkFieldIsAlwaysAList() {
    assertThat(value(A + "Up")).isEqualTo(TestServer.json("[\"Box.b.1\"]"));
    assertThat(value(A + "Down")).isEqualTo(TestServer.json("[]"));
    assertThat(value("/rodm/field?class=Box&object=b.1&field=Up")).isEqualTo(TestServer.json("[]"));
  }

  @Test
  void onlyAChangeWithNoSubfieldKeepsThePreviousValue() {
    put(A + "Count", "1");
    put(A + "Count", "2");
    put(A + "Count&subfield=VALUE", "3");

    assertThat(value(A + "Count&subfield=PREV_VALUE").intValue()).isEqualTo(1);
  }

  @Test
  void aRefusalHasItsStatusAndRodmsCodes() {
    refused(server.get(A + "Absent"), 404, "4/56");
    refused(server.get(A + "Name&subfield=QUERY"), 404, "4/62");
    refused(put("/rodm/field?class=Box&object=z&field=Count", "1"), 404, "8/54");
    refused(put(A + "Count", "\"1\""), 400, "8/66");
    refused(put(A + "Count", "1.5"), 400, "8/66");
    refused(put(A + "Small", "32768"), 400, "8/176");
    refused(put(A + "Raw", "\"XYZ\""), 400, "8/23");
    refused(put(A + "Up", "[]"), 400, "8/65");
    refused(put(A + "Count&subfield=PREV_VALUE", "1"), 400, "8/71");
    refused(put(A + "MyName", "\"z\""), 400, "RODM 8/");
    refused(server.send("PUT", A + "Count", "{}"), 400, "missing");
  }

  @Test
  void aViewerReadsAndChangesNothing() {
    String before = server.get("/rodm/unload").text();

    refused(asViewer("PUT", A + "Count", "{\"value\": 1}"), 403, "8/9");
    refused(asViewer("POST", "/rodm/load", "OP Box HAS_INSTANCE c;"), 403, "8/9");
    refused(asViewer("POST", "/rodm/queues/Q/subscriptions", WATCH), 403, "8/9");
    refused(asViewer("POST", "/rodm/queues/Q/acknowledge", "{\"sequence\": 1}"), 403, "8/9");
    refused(asViewer("GET", "/rodm/queues/Q/stream", ""), 403, "8/9");
    assertThat(
            asViewer("POST", "/rodm/load?operation=VERIFY", "OP Box HAS_INSTANCE c;")
                .json()
                .get("returnCode")
                .intValue())
        .isEqualTo(4);

    assertThat(asViewer("GET", "/rodm/unload", "").text()).isEqualTo(before);
  }

  @Test
  void aQueueKeepsItsBlocksUntilTheyAreAcknowledged() {
    assertThat(
            server
                .send("POST", "/rodm/queues/Q/subscriptions", WATCH)
                .json()
                .get("reasonCode")
                .intValue())
        .isEqualTo(173);
    server.send("POST", "/rodm/queues/Q/subscriptions", "{\"class\": \"Box\", \"object\": \"a\"}");
    put(A + "Count", "5");
    server.send("DELETE", "/rodm/queues/Q/subscriptions?class=Box&field=Count", "");
    put(A + "Count", "6");
    server.send("POST", "/rodm/load", "OP Box FORCE_HAS_NO_INSTANCE a;");

    JsonNode blocks = server.get("/rodm/queues/Q").json().get("items");
    assertThat(blocks.findValuesAsText("kind")).containsExactly("method", "deleted");
    assertThat(blocks.findValuesAsText("class")).containsOnly("Box");
    server.send(
        "POST",
        "/rodm/queues/Q/acknowledge",
        "{\"sequence\": " + blocks.get(0).get("sequence") + "}");
    assertThat(server.get("/rodm/queues/Q").json().findValuesAsText("kind"))
        .containsExactly("deleted");
    assertThat(server.get("/rodm/queues").json().findValuesAsText("name")).containsExactly("Q");
    server.send("DELETE", "/rodm/queues/Q", "");
    refused(server.get("/rodm/queues/Q/stream"), 404, "4/54");
  }

  @Test
  void aStreamCarriesEachChange() {
    server.send("POST", "/rodm/queues/Q/subscriptions", WATCH);

    try (Stream<String> lines =
        server.lines(server.as(TestAuthority.ADMIN, "/rodm/queues/Q/stream")).body()) {
      put(A + "Count", "41");
      put(A + "Count", "42");

      assertThat(lines.filter(line -> line.startsWith("data: ")).limit(2).toList())
          .satisfiesExactly(
              first -> assertThat(first).contains("\"object\":\"a\"", "41"),
              second -> assertThat(second).contains("42"));
    }
  }

  @Test
  void aFollowerRemovesABlockOnlyAfterALaterWriteHasSucceeded() throws InterruptedException {
    server.send("POST", "/rodm/queues/Q/subscriptions", WATCH);
    TestClock clock = new TestClock();
    NotificationQueue queue = rodm.queue(TestAuthority.ADMIN, "Q");
    QueueFollower follower = new QueueFollower(() -> queue, clock);

    put(A + "Count", "1");
    assertThat(follower.next()).hasSize(1);
    clock.advance(Followers.HEARTBEAT);
    assertThat(follower.next()).isEmpty();
    assertThat(queue.peek(9, Duration.ZERO)).hasSize(1);
    put(A + "Count", "2");

    assertThat(follower.next()).hasSize(1).isEqualTo(queue.peek(9, Duration.ZERO));
  }

  private Reply put(String path, String value) {
    return server.send("PUT", path, "{\"value\": " + value + "}");
  }

  private JsonNode value(String path) {
    return server.get(path).json().get("value");
  }

  private Reply asViewer(String method, String path, String body) {
    return server.send(
        server.as(TestAuthority.VIEWER, path).method(method, BodyPublishers.ofString(body)));
  }

  private static void refused(Reply reply, int status, String cause) {
    assertThat(reply.status()).as(reply.text()).isEqualTo(status);
    assertThat(reply.error()).contains(cause);
  }
}
