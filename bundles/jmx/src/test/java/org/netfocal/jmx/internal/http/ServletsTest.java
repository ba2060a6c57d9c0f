package org.netfocal.jmx.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.testkit.PasswordLogins.basic;

import java.io.ByteArrayInputStream;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.management.MBeanServer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.servlet.ServletContextHandler;
import org.eclipse.jetty.servlet.ServletHolder;
import org.json.simple.JSONValue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.appliance.Monitor;
import org.netfocal.api.appliance.ServiceSlot;
import org.netfocal.api.security.Logins;
import org.netfocal.api.security.Role;
import org.netfocal.jmx.internal.FixedMonitor;
import org.netfocal.jmx.internal.JmxFigures;
import org.netfocal.jmx.internal.JmxSettings;
import org.netfocal.jmx.internal.jolokia.Agent;
import org.netfocal.jmx.internal.jolokia.MBeanPolicy;
import org.netfocal.jmx.internal.jolokia.RequestBody;
import org.netfocal.testkit.PasswordLogins;
import org.netfocal.testkit.TestAuthority;
import org.netfocal.testkit.TestClock;

@Timeout(120)
class ServletsTest {
  private static final String EXEC = "/jolokia/exec/java.lang:type=Threading/findDeadlockedThreads";
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();

  private final Server server =
      new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
  private final JmxFigures figures = new JmxFigures();
  private final TestAuthority authority = new TestAuthority();
  private final ServiceSlot<Monitor> monitor = new ServiceSlot<>("appliance");
  private String origin;

  @BeforeEach
  void start() throws Exception {
    Logins logins =
        new PasswordLogins()
            .add("admin", Role.ADMIN, "pw")
            .add("vi", Role.VIEWER, "pw")
            .slow("eve", Duration.ofMillis(2100));
    MBeanServer mbeans = ManagementFactory.getPlatformMBeanServer();
    JmxSettings settings = JmxSettings.parse("java.lang", "https://Proxy.example:443");
    MBeanPolicy policy = new MBeanPolicy(mbeans, name -> false, settings.adminDomains());
    Agent agent = new Agent(mbeans, policy, () -> authority, new TestClock());
    ServletContextHandler context = new ServletContextHandler(server, "/");
    context.addServlet(
        new ServletHolder(
            new JolokiaServlet(() -> logins, figures, agent, new Origins(settings.ownOrigins()))),
        "/jolokia/*");
    context.addServlet(
        new ServletHolder(new MetricsServlet(() -> logins, figures, monitor)), "/metrics");
    server.start();
    origin = "http://127.0.0.1:" + server.getURI().getPort();
  }

  @AfterEach
  void stop() throws Exception {
    server.stop();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/jolokia", "/jolokia/list", "/metrics"})
  void aLoginIsNeededAndMayBeSlowed(String path) throws Exception {
    HttpResponse<String> anonymous = send(HttpRequest.newBuilder(URI.create(origin + path)));
    HttpResponse<String> slowed = send(as("eve", path));

    assertThat(anonymous.statusCode()).isEqualTo(401);
    assertThat(anonymous.headers().firstValue("WWW-Authenticate").orElseThrow())
        .startsWith("Basic realm=");
    assertThat(slowed.statusCode()).isEqualTo(429);
    assertThat(slowed.headers().firstValue("Retry-After")).contains("3");
    assertThat(figures.figures())
        .contains(Figure.dropped("login_failed", 1), Figure.dropped("login_slowed", 1));
  }

  @Test
  void metricsAreServedWhileTheMonitorRuns() throws Exception {
    assertThat(send(as("vi", "/metrics")).statusCode()).isEqualTo(503);

    monitor.bind(new FixedMonitor(List.of(), Map.of("x", List.of(Figure.gauge("y", "é", 5)))));
    HttpResponse<String> page = send(as("vi", "/metrics"));

    assertThat(page.headers().firstValue("Content-Type").orElseThrow())
        .contains("text/plain", "version=0.0.4");
    assertThat(page.body()).contains("# HELP netfocal_x_y é\n", "\nnetfocal_x_y 5\n");
  }

  @ParameterizedTest
  @CsvSource({
    "Origin,http://other.example",
    "Origin,null",
    "Origin,http://127.0.0.1:1",
    "Origin,OWN.other.example",
    "Origin,http://proxy.example",
    "Referer,OWN@other.example/",
    "Referer,http://other.example/?OWN",
    "Sec-Fetch-Site,cross-site",
    "Sec-Fetch-Site,same-site"
  })
  void aRequestFromAnotherOriginIsRefused(String header, String value) throws Exception {
    HttpResponse<String> response =
        send(as("admin", EXEC).header(header, value.replace("OWN", origin)));

    assertThat(response.statusCode()).isEqualTo(403);
    assertThat(response.headers().firstValue("Access-Control-Allow-Origin")).isEmpty();
    assertThat(authority.changes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"User-Agent,Mozilla/5.0", "Sec-Fetch-Site,none"})
  void aBrowserThatHidesItsOriginOnlyReads(String header, String value) throws Exception {
    assertThat(send(as("admin", EXEC).header(header, value)).body()).contains("\"status\":403");
    assertThat(send(as("admin", "/jolokia/version").header(header, value)).body())
        .contains("\"status\":200");
    assertThat(authority.changes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Accept,*/*",
    "Origin,OWN",
    "Referer,OWN/page?a",
    "Origin,https://proxy.example",
    "Sec-Fetch-Site,same-origin"
  })
  void theServersOwnOriginOrNoneIsServed(String header, String value) throws Exception {
    assertThat(send(as("admin", EXEC).header(header, value.replace("OWN", origin))).body())
        .contains("\"status\":200");
    assertThat(authority.changes()).hasSize(1);
  }

  @Test
  void eachPartOfABulkRequestIsCheckedAlone() throws Exception {
    String bulk =
        """
        [{"type":"exec","mbean":"java.lang:type=Memory","operation":"gc"}, 7,
         {"type":"read","mbean":"java.lang:*"},
         {"type":"read","mbean":"com.sun.management:type=HotSpotDiagnostic"}]
        """;

    String answers =
        send(as("vi", "/jolokia/")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(bulk)))
            .body();

    assertThat((List<?>) JSONValue.parse(answers))
        .extracting("status")
        .containsExactly(403L, 400L, 200L, 403L);
  }

  @Test
  void theAnswerIsJsonWhateverIsAskedFor() throws Exception {
    HttpResponse<String> response =
        send(as("vi", "/jolokia/version?callback=steal&mimeType=text/html"));

    assertThat(response.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("application/json");
    assertThat(response.body()).startsWith("{").contains("\"protocol\"").doesNotContain("steal");
  }

  @Test
  void aPathKeepsItsSemicolonsPlusSignsAndEscapedSlashes() throws Exception {
    assertThat(send(as("vi", "/jolokia/read/a:b=c;d+e%20f!//X")).body())
        .contains("no such MBean: a:b=c;d+e f\\/");
  }

  @Test
  void aBodyOfUnknownLengthIsCutAtTheLimit() throws Exception {
    byte[] large = new byte[RequestBody.MAX_BYTES + 1];

    HttpResponse<String> response =
        send(
            as("vi", "/jolokia")
                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large))));

    assertThat(response.statusCode()).isEqualTo(413);
    assertThat(response.body()).contains("1048576 bytes");
  }

  @Test
  void oneUsersStalledRequestsLeaveRoomForOthers() throws Exception {
    List<Socket> stalled = new ArrayList<>();
    String head =
        "POST /jolokia HTTP/1.1\r\nHost: x\r\nAuthorization: %s\r\nExpect: 100-continue\r\nContent-Length: 9\r\n\r\n";
    for (int i = 0; i < JolokiaServlet.MAX_REQUESTS_PER_USER; i++) {
      Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.getURI().getPort());
      stalled.add(socket);
      socket.getOutputStream().write(head.formatted(basic("vi", "pw")).getBytes(UTF_8));
      // The server asks for the body once the servlet waits for it.
      assertThat(socket.getInputStream().readNBytes(12)).asString(UTF_8).isEqualTo("HTTP/1.1 100");
    }

    assertThat(send(as("vi", "/jolokia")).statusCode()).isEqualTo(503);
    assertThat(send(as("admin", "/jolokia")).statusCode()).isEqualTo(200);
    for (Socket socket : stalled) {
      socket.close();
    }
  }

  @Test
  void aBadSettingIsNamed() {
    assertThatThrownBy(() -> JmxSettings.parse("java.lang", "*"))
        .hasMessageContaining("org.netfocal.jmx.cfg: ownOrigins is \"*\"");
  }

  private HttpRequest.Builder as(String user, String path) {
    return HttpRequest.newBuilder(URI.create(origin + path))
        .header("Authorization", basic(user, "pw"));
  }

  private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }
}
