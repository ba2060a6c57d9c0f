package org.netfocal.rest.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.netfocal.testkit.TestAuthority.ADMIN;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.Context;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.LimitExceededException;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.api.security.Role;
import org.netfocal.api.store.StoreFullException;
import org.netfocal.rest.internal.http.TestServer.Reply;

class ApiServletTest {
  private static final String LOGIN =
      "Host: localhost\r\nAuthorization: "
          + TestLogins.basic("admin", TestLogins.PASSWORD)
          + "\r\n";
  private static final AtomicInteger FILES_TAKEN = new AtomicInteger();
  private static final AtomicReference<RuntimeException> NEXT_FAILURE = new AtomicReference<>();
  private static TestServer server;

  @Path("/test")
  public static final class Sample implements Routes {
    public record Note(String text, Object extra) {}

    @GET
    public Note echo(@Context Caller caller, @QueryParam("text") String text) {
      return new Note(text, caller.name());
    }

    @POST
    public Note note(Note note) {
      return note;
    }

    @POST
    @Path("/file")
    public Map<String, Long> file(InputStream file) throws IOException {
      FILES_TAKEN.incrementAndGet();
      return Map.of("crc", crc(file.readAllBytes()));
    }

    @GET
    @Path("/failure")
    public Note failure() {
      throw NEXT_FAILURE.get();
    }
  }

  @BeforeAll
  static void start() {
    server = new TestServer(new Sample());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void routeGetsTheCallerAndTheQueryAsItWasMeant() {
    Reply reply = server.get("/test?text=a+%26%3Bb%25%C3%A9;c");

    assertThat(reply.json())
        .isEqualTo(TestServer.json("{\"text\":\"a &;b%é;c\",\"extra\":\"admin\"}"));
    assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/test", "/openapi.json", "/nothing", "", "/test/../health"})
  void requestWithNoLoginIsChallenged(String path) {
    Reply reply = server.send(server.anonymous(path));

    assertThat(reply.status()).isEqualTo(401);
    assertThat(reply.header("WWW-Authenticate")).startsWith("Basic realm=");
    assertThat(reply.error()).contains("needs a login");
  }

  @Test
  void pageIsNotChallengedWithBasic() {
    Reply reply = server.send(server.anonymous("/test").header("X-Requested-With", "console"));

    assertThat(reply.status()).isEqualTo(401);
    assertThat(reply.header("WWW-Authenticate")).doesNotContain("Basic");
  }

  @Test
  void slowedLoginSaysHowLongToWait() {
    String slowed = TestLogins.basic(TestLogins.SLOWED, TestLogins.PASSWORD);

    Reply reply = server.send(server.anonymous("/test").header("Authorization", slowed));

    assertThat(reply.status()).isEqualTo(429);
    assertThat(reply.header("Retry-After")).isEqualTo("2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/", "/nothing", "/services", "/test/more", "/?_wadl"})
  void unknownPathIsAJsonError(String path) {
    Reply reply = server.send(server.as(ADMIN, path).header("Accept", "text/html"));

    assertThat(reply.status()).isEqualTo(404);
    assertThat(reply.error()).contains("there is no route");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PUT", "PATCH", "TRACE", "BREW"})
  void wrongMethodIsToldTheRightOnes(String method) {
    Reply reply = server.send(method, "/test", "");

    assertThat(reply.status()).isEqualTo(405);
    assertThat(reply.header("Allow")).isEqualTo("GET, HEAD, POST");
    assertThat(server.send(method, "/test/file", "").header("Allow")).isEqualTo("POST");
    assertThat(reply.error()).contains("does not take " + method);
  }

  @Test
  void misspeltOrRepeatedParameterIsRefused() {
    assertThat(server.get("/test?txet=a").error())
        .isEqualTo("the parameter \"txet\" is not known; this route takes text");
    assertThat(server.get("/test?text=a&text=b").error()).contains("given 2 times");
  }

  @ParameterizedTest
  @ValueSource(strings = {"_=1", "_ts=1", "t=1", "nocache=1", "cacheBust=x", "0.1797871075"})
  void cacheBusterIsIgnored(String parameter) {
    assertThat(server.get("/test?text=a&" + parameter).json().get("text").asText()).isEqualTo("a");
  }

  @Test
  void gzipBodyIsUnpacked() throws IOException {
    byte[] file = new byte[200_000];
    new Random(1).nextBytes(file);

    Reply reply = postFile(gzip(file), "Content-Encoding", "gzip");

    assertThat(reply.json().get("crc").asLong()).isEqualTo(crc(file));
  }

  @Test
  void bodyThatCannotBeUnpackedWithinTheLimitReachesNoRoute() throws IOException {
    int taken = FILES_TAKEN.get();
    byte[] cutShort = Arrays.copyOf(gzip(new byte[100_000]), 60);

    assertThat(postFile(cutShort, "Content-Encoding", "gzip").error()).contains("not whole gzip");
    assertThat(postFile(gzip(new byte[4 << 20]), "Content-Encoding", "gzip").status())
        .isEqualTo(413);
    assertThat(postFile(cutShort, "Content-Encoding", "br").status()).isEqualTo(415);
    assertThat(FILES_TAKEN).hasValue(taken);
  }

  @Test
  void formIsRefusedButAFileUnderItsTypeIsNot() {
    String type = "multipart/form-data; boundary=--x1";
    byte[] form =
        "----x1\r\nContent-Disposition: form-data\r\n\r\na\r\n----x1--\r\n".getBytes(UTF_8);

    assertThat(postFile(form, "Content-Type", type).error()).contains("--data-binary");
    assertThat(postFile("a line".getBytes(UTF_8), "Content-Type", type).status()).isEqualTo(200);
  }

  private static Reply postFile(byte[] body, String header, String value) {
    return server.send(
        server
            .as(ADMIN, "/test/file")
            .header(header, value)
            .POST(BodyPublishers.ofByteArray(body)));
  }

  private static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }

  @Test
  void brokenEscapeIsRefused() throws IOException {
    assertThat(exchange("GET /api/v1/test?text=100% HTTP/1.1\r\n" + LOGIN + "\r\n"))
        .startsWith("HTTP/1.1 400")
        .contains("{\"error\":", "%25");
  }

  @Test
  void requestThatTheServerCannotReadGetsAJsonErrorToo() throws IOException {
    assertThat(server.get("/test?text=first").status()).isEqualTo(200);

    assertThat(server.get("/test?text=" + "x".repeat(9000)).error()).contains("8192 bytes");
    assertThat(exchange("GET /api/v1/%zz HTTP/1.1\r\n" + LOGIN + "\r\n"))
        .startsWith("HTTP/1.1 400")
        .contains("{\"error\":");
  }

  @Test
  void eachKindOfFailureHasItsStatus() {
    Map.of(
            new InvalidInputException("why"), 400,
            new NotAuthorizedException(ADMIN, Role.ADMIN, "why"), 403,
            new LimitExceededException("why"), 413,
            new UnavailableException("why"), 503,
            new StoreFullException("why"), 507)
        .forEach(
            (failure, status) -> {
              NEXT_FAILURE.set(failure);
              Reply reply = server.get("/test/failure");
              assertThat(reply.status()).isEqualTo(status);
              assertThat(reply.error()).isEqualTo(failure.getMessage());
            });
  }

  @Test
  void bugShowsNothingOfItself() {
    NEXT_FAILURE.set(new IllegalStateException("private detail"));

    Reply reply = server.get("/test/failure");

    assertThat(reply.status()).isEqualTo(500);
    assertThat(reply.error()).contains("log").doesNotContain("private detail", "Exception");
  }

  @ParameterizedTest
  @NullSource
  @ValueSource(
      strings = {
        "application/x-www-form-urlencoded",
        "multipart/form-data; boundary=x",
        "multipart/related",
        "text/plain; charset=no-such-charset",
        "application/json",
        "not a type;;="
      })
  void bodyIsTheSameUnderAnyContentType(String type) {
    byte[] file = new byte[2_500_000];
    new Random(1).nextBytes(file);
    var upload = server.as(ADMIN, "/test/file").POST(BodyPublishers.ofByteArray(file));
    var note = server.as(ADMIN, "/test").POST(BodyPublishers.ofString("{\"text\":\"a+b=%é\"}"));
    if (type != null) {
      upload.header("Content-Type", type);
      note.header("Content-Type", type);
    }

    assertThat(server.send(upload).json().required("crc").longValue()).isEqualTo(crc(file));
    assertThat(server.send(note).json().required("text").textValue()).isEqualTo("a+b=%é");
  }

  @Test
  void chunkedAndEmptyFilesArriveWhole() {
    byte[] file = "line\n".repeat(50_000).getBytes(UTF_8);
    var chunked = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(file));

    assertThat(server.send(server.as(ADMIN, "/test/file").POST(chunked)).text())
        .contains(Long.toString(crc(file)));
    assertThat(server.send("POST", "/test/file", "").text()).isEqualTo("{\"crc\":0}\n");
  }

  @Test
  void deepJsonIsRefusedAtTheStatedDepth() {
    Reply reply = server.send("POST", "/test", "{\"extra\":" + "[".repeat(100_000));

    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.error()).contains("more than 64 deep");
  }

  @ParameterizedTest
  @CsvSource({"/test, 1 MiB, maxJsonMebibytes", "/test/file, 3 MiB, maxUploadMebibytes"})
  void bodyThatClaimsAGigabyteIsRefusedUnread(String path, String limit, String setting)
      throws IOException {
    assertThat(
            exchange(
                "POST /api/v1"
                    + path
                    + " HTTP/1.1\r\n"
                    + LOGIN
                    + "Content-Length: 1073741824\r\n\r\nx"))
        .startsWith("HTTP/1.1 413")
        .contains("{\"error\":", limit, setting);
  }

  @Test
  void chunkedBodyIsCutAtTheLimit() throws IOException {
    String chunk = "100001\r\n" + " ".repeat(0x100001);

    assertThat(
            exchange(
                "POST /api/v1/test HTTP/1.1\r\n"
                    + LOGIN
                    + "Transfer-Encoding: chunked\r\n\r\n"
                    + chunk))
        .startsWith("HTTP/1.1 413");
    assertThat(server.traffic().figures())
        .anyMatch(figure -> figure.labels().containsValue("too_large") && figure.value() > 0);
  }

  @Test
  void uploadThatBreaksOffReachesNoRoute() throws IOException {
    int before = FILES_TAKEN.get();

    String reply =
        exchange("POST /api/v1/test/file HTTP/1.1\r\n" + LOGIN + "Content-Length: 10\r\n\r\nhalf");

    assertThat(reply).doesNotContain("200 OK");
    assertThat(FILES_TAKEN).hasValue(before);
  }

  @Test
  void clientsThatNeverFinishHoldNoThread() throws IOException {
    List<Socket> stalled = new ArrayList<>();
    try {
      for (int i = 0; i < 4 * TestServer.THREADS; i++) {
        stalled.add(server.connect("POST /api/v1/test HTTP/1.1\r\nHost: local"));
        stalled.add(
            server.connect(
                "POST /api/v1/test/file HTTP/1.1\r\n"
                    + LOGIN
                    + "Expect: 100-continue\r\nContent-Length: 99\r\n\r\n"));
        Socket last = stalled.get(stalled.size() - 1);
        assertThat(new String(last.getInputStream().readNBytes(12), UTF_8))
            .isEqualTo("HTTP/1.1 100");
        last.getOutputStream().write('x');
      }

      assertThat(server.send("POST", "/test/file", "whole").status()).isEqualTo(200);
    } finally {
      for (Socket socket : stalled) {
        socket.close();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Origin, http://elsewhere.example, 403",
    "Origin, http://localhost:1, 403",
    "Origin, null, 403",
    "Origin, http://localhost:PORT, 200",
    "Sec-Fetch-Site, cross-site, 403",
    "Sec-Fetch-Site, same-site, 403",
    "Sec-Fetch-Site, same-origin, 200"
  })
  void onlyTheAppliancesOwnPageMayChangeAnything(String header, String value, int status) {
    var request =
        server
            .as(ADMIN, "/test")
            .header(header, value.replace("PORT", Integer.toString(server.port())))
            .POST(BodyPublishers.ofString("{}"));

    assertThat(server.send(request).status()).isEqualTo(status);
  }

  private static String exchange(String request) throws IOException {
    try (Socket socket = server.connect(request)) {
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private static long crc(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return crc.getValue();
  }
}
