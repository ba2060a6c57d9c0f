package org.netfocal.rest.internal.message;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.netfocal.rest.internal.http.TestServer.json;
import static org.netfocal.testkit.TestAuthority.VIEWER;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netfocal.api.Page;
import org.netfocal.api.intake.LogImport;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.message.Canzlog;
import org.netfocal.api.message.Message;
import org.netfocal.api.message.MessageFilter;
import org.netfocal.api.message.Trap;
import org.netfocal.api.message.Varbind;
import org.netfocal.api.security.Caller;
import org.netfocal.rest.internal.http.Followers;
import org.netfocal.rest.internal.http.TestLogins;
import org.netfocal.rest.internal.http.TestServer;
import org.netfocal.rest.internal.http.TestServer.Reply;

class MessageRoutesTest {
  private static final Instant RECEIVED = Instant.parse("2026-03-01T10:00:00Z");

  private final Log log = new Log();
  private final TestLogins logins = new TestLogins();
  private final Followers followers = new Followers(1);
  private final TestServer server =
      new TestServer(logins, new MessageRoutes(() -> log, () -> log, followers));

  private static final class Log implements Canzlog, LogImport {
    private final List<Entry<Message>> entries = new ArrayList<>();
    private final CountDownLatch someoneWaits = new CountDownLatch(1);

    synchronized void add(Message message) {
      entries.add(new Entry<>(entries.size() + 1, RECEIVED, message));
      notifyAll();
    }

    void add(String... texts) {
      Stream.of(texts).forEach(text -> add(Message.ofText(Message.Source.IMPORT, text)));
    }

    @Override
    public long importLog(Caller caller, InputStream file) throws IOException {
      String[] lines = new String(file.readAllBytes(), UTF_8).lines().toArray(String[]::new);
      add(lines);
      return lines.length;
    }

    @Override
    public synchronized Page<Entry<Message>> browse(
        Caller caller, MessageFilter filter, long beforeId, int limit) {
      List<Entry<Message>> matches = new ArrayList<>(between(filter, 0, beforeId));
      Collections.reverse(matches);
      return new Page<>(matches.size(), matches.stream().limit(limit).toList());
    }

    @Override
    @SuppressWarnings("WaitNotInLoop") // Returning early with nothing is within the contract.
    public synchronized Tail follow(
        Caller caller, MessageFilter filter, long afterId, int limit, Duration wait)
        throws InterruptedException {
      long after = Math.min(afterId, entries.size());
      if (after == entries.size() && !wait.isZero()) {
        someoneWaits.countDown();
        wait(wait.toMillis());
      }
      List<Entry<Message>> found =
          between(filter, after, Long.MAX_VALUE).stream().limit(limit).toList();
      return new Tail(found, found.size() == limit ? found.get(limit - 1).id() : entries.size());
    }

    private List<Entry<Message>> between(MessageFilter filter, long after, long before) {
      return entries.stream()
          .filter(
              entry -> entry.id() > after && entry.id() < before && filter.matches(entry.value()))
          .toList();
    }
  }

  @AfterEach
  void stop() {
    followers.close();
    log.add("wakes any follower");
    server.close();
  }

  @Test
  void whatAMessageLacksIsAbsentAndItsTimeIsThatOfReceipt() {
    log.add("");

    assertThat(server.get("/messages").json())
        .isEqualTo(
            json(
                """
                {"total": 1, "items": [{"id": 1, "source": "import",
                  "time": "2026-03-01T10:00:00Z", "received": "2026-03-01T10:00:00Z"}]}
                """));
  }

  @Test
  void messageShowsAllThatItHas() {
    Trap trap =
        new Trap(
            "1.3.6",
            List.of(
                new Varbind("1.2", "INTEGER", "7", null),
                new Varbind("1.4", "OCTET STRING", "A", "41")));
    log.add(
        new Message(
            Message.Source.TRAP,
            Instant.parse("2020-01-02T03:04:05.678Z"),
            "h",
            "a",
            0,
            "ID1 <b>",
            Map.of("x@1", Map.of("k", "v")),
            trap,
            Map.of("sender", "::1")));
    log.add("other");

    assertThat(server.get("/messages?trapOid=.1.3.6&host=h&messageId=ID1").json().get("items"))
        .containsExactly(
            json(
                """
                {"id": 1, "time": "2020-01-02T03:04:05.678Z", "received": "2026-03-01T10:00:00Z",
                 "source": "trap", "host": "h", "app": "a", "severity": 0, "messageId": "ID1",
                 "text": "ID1 <b>", "structuredData": {"x@1": {"k": "v"}}, "trapOid": "1.3.6",
                 "varbinds": [{"oid": "1.2", "type": "INTEGER", "value": "7"},
                              {"oid": "1.4", "type": "OCTET STRING", "value": "A", "hex": "41"}],
                 "attributes": {"sender": "::1"}}
                """));
  }

  @Test
  void importedLogIsPagedById() {
    assertThat(server.send("POST", "/messages/import", "a\nb\nc\n").json())
        .isEqualTo(json("{\"count\": 3}"));

    assertThat(texts(server.get("/messages?limit=2"))).containsExactly("c", "b");
    assertThat(texts(server.get("/messages?limit=2&before=2"))).containsExactly("a");
    assertThat(texts(server.get("/messages?text=&host=&trapOid=&messageId=&limit="))).hasSize(3);
  }

  @Test
  void limitIsAHundredUnlessGiven() {
    log.add(Collections.nCopies(3000, "x").toArray(String[]::new));

    assertThat(texts(server.get("/messages"))).hasSize(100);
    assertThat(texts(server.get("/messages?limit=100000"))).hasSize(3000);
    assertThat(server.get("/messages?limit=0").json())
        .isEqualTo(json("{\"total\": 3000, \"items\": []}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "?limit=-1",
        "?limit=100001",
        "?limit=ten",
        "?before=x",
        "/follow?wait=61",
        "/stream?after=-1"
      })
  void badNumberIsRefusedByName(String query) {
    Reply reply = server.get("/messages" + query);

    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.error()).startsWith(query.replaceAll(".*\\?|=.*", "") + " is \"");
  }

  @Test
  void followerWaitsForWhatComesNext() throws InterruptedException {
    log.add("old");
    var waiting = CompletableFuture.supplyAsync(() -> server.get("/messages/follow?wait=60"));
    assertThat(log.someoneWaits.await(1, TimeUnit.MINUTES)).isTrue();

    log.add("new");

    assertThat(texts(waiting.join())).containsExactly("new");
    assertThat(waiting.join().json().get("cursor").longValue()).isEqualTo(2);
  }

  @Test
  void streamResumesAfterTheLastEventAndGoesOn() {
    log.add("a 1", "a 2");
    var response =
        server.lines(server.as(VIEWER, "/messages/stream?text=a").header("Last-Event-ID", "1"));

    try (Stream<String> lines = response.body()) {
      log.add("b 3", "a 4");
      assertThat(lines.filter(line -> line.startsWith("id:")).limit(2))
          .containsExactly("id: 2", "id: 4");
    }
    assertThat(response.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("text/event-stream");
  }

  @Test
  void followerPastTheLimitIsRefusedWhileOtherCallsWork() {
    try (Stream<String> lines = server.lines(server.as(VIEWER, "/messages/stream")).body()) {
      assertThat(lines.iterator().next()).isEqualTo(": connected");

      assertThat(server.get("/messages/stream").error()).contains("maxFollowers");
      assertThat(server.get("/messages/follow?wait=1").status()).isEqualTo(503);
      assertThat(server.get("/messages/follow").status()).isEqualTo(200);
    }
  }

  @Test
  void headOfAStreamTakesNoPlace() {
    assertThat(server.send("HEAD", "/messages/stream", "").status()).isEqualTo(200);
    assertThat(server.send("HEAD", "/messages/stream", "").status()).isEqualTo(200);
  }

  @Test
  void streamEndsWithItsSession() {
    String token = logins.openSession(VIEWER);
    var request =
        server
            .anonymous("/messages/stream")
            .header("Cookie", "netfocal-session-" + server.port() + "=" + token);

    try (Stream<String> lines = server.lines(request).body()) {
      logins.closeSession(token);
      log.add("not for this reader");

      assertThat(lines.filter(line -> !line.isEmpty() && !line.startsWith(":")))
          .containsExactly("event: error", "data: {\"error\":\"the session has ended\"}");
    }
  }

  private static List<String> texts(Reply reply) {
    return reply.json().get("items").findValuesAsText("text");
  }
}
