package org.netfocal.soap.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netfocal.soap.internal.envelope.Envelopes.AUTH;
import static org.netfocal.soap.internal.envelope.Envelopes.request;
import static org.netfocal.soap.internal.envelope.Envelopes.texts;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import javax.xml.soap.MessageFactory;
import javax.xml.soap.SOAPConnectionFactory;
import javax.xml.soap.SOAPConstants;
import javax.xml.soap.SOAPHeaderElement;
import javax.xml.soap.SOAPMessage;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.servlet.ServletContextHandler;
import org.eclipse.jetty.servlet.ServletHolder;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.appliance.ServiceSlot;
import org.netfocal.api.command.CommandFacility;
import org.netfocal.api.command.CommandHelp;
import org.netfocal.api.command.CommandResult;
import org.netfocal.api.command.CommandResult.Outcome;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Logins;
import org.netfocal.api.security.Role;
import org.netfocal.soap.internal.Gateway;
import org.netfocal.soap.internal.GatewayFigures;
import org.netfocal.soap.internal.envelope.OutputFormat;
import org.netfocal.testkit.PasswordLogins;
import org.netfocal.testkit.TestClock;

@Timeout(120)
class GatewayServletTest {
  private static final int THREADS = 8;
  private static final int MAX_BYTES = 50_000;
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private final ServiceSlot<CommandFacility> commands = new ServiceSlot<>("command-facility");
  private final TestClock clock = new TestClock();
  private final GatewayFigures figures = new GatewayFigures();
  private final Server server = new Server(new QueuedThreadPool(THREADS));
  private final ServerConnector connector = new ServerConnector(server, 1, 1);

  @AfterEach
  void stop() throws Exception {
    server.stop();
  }

  @Test
  void aSaajClientRunsACommandAsItsOperator() throws Exception {
    start();
    SOAPMessage call = MessageFactory.newInstance(SOAPConstants.SOAP_1_2_PROTOCOL).createMessage();
    SOAPHeaderElement login =
        call.getSOAPHeader().addHeaderElement(new QName(AUTH, "BasicAuth", "h"));
    login.setMustUnderstand(true);
    login.addChildElement(new QName("Name")).addTextNode("ada");
    login.addChildElement(new QName("Password")).addTextNode("open sesame");
    call.getSOAPBody().addChildElement("NVCMD").addChildElement("cmd").addTextNode("say é");

    SOAPMessage answer =
        SOAPConnectionFactory.newInstance().createConnection().call(call, uri("/znvsoa").toURL());

    assertThat(answer.getSOAPBody().getElementsByTagName("dl").item(0).getTextContent())
        .isEqualTo("ada at soap 127.0.0.1: SAY É");
    assertThat(figures.figures())
        .contains(Figure.counter("commands", "Commands that ran to their end", 1));
  }

  @ParameterizedTest
  @CsvSource({"/znvsoa,dl", "/znvsoa1,xmlout", "/znvsoa2,xmloutp"})
  void thePathChoosesTheWrapperAndABadReturnCodeIsNoFault(String path, String wrapper)
      throws Exception {
    start();

    HttpResponse<byte[]> response = post(path, BodyPublishers.ofString(request("completed")));

    assertThat(response.statusCode()).isEqualTo(200);
    assertThat(response.headers().firstValue("Content-Type").orElseThrow())
        .isEqualToIgnoringCase("text/xml;charset=ISO-8859-1");
    assertThat(texts(response.body(), wrapper)).containsExactly("it ended as COMPLETED");
  }

  @ParameterizedTest
  @CsvSource({"UNKNOWN_COMMAND", "NOT_AUTHORIZED", "TIMED_OUT"})
  void aCommandThatDidNotRunToItsEndIsAFault(String outcome) throws Exception {
    start();

    HttpResponse<byte[]> response = post(request(outcome));

    assertFault(response, "it ended as " + outcome);
    assertThat(texts(response.body(), "znvFault")).containsExactly("Error cnmcmd. Hlbrc=20");
  }

  @Test
  void aWrongOrSlowedLoginIsAFault() throws Exception {
    start();

    assertFault(post(request("x").replace("open", "OPEN")), "wrong password");
    HttpResponse<byte[]> slowed = post(request("x").replace("ada", "eve"));
    assertFault(slowed, "too many failures");
    assertThat(slowed.headers().firstValue("Retry-After")).contains("2");
  }

  @Test
  void aMissingComponentIsNamedAndABugIsNotShown() throws Exception {
    start();

    assertFault(post(request("crash")), "its log has the cause");
    commands.unbind(null);
    assertFault(post(request("x")), "the command-facility component is not running");
  }

  @Test
  void aRequestPastTheLimitIsRefusedWithOrWithoutALength() throws Exception {
    start();
    byte[] large = padded(MAX_BYTES + 1).getBytes(UTF_8);

    assertThat(post(padded(MAX_BYTES)).statusCode()).isEqualTo(200);
    assertFault(
        post("/znvsoa", BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large))),
        "50000 bytes");
    try (Socket boaster = unfinished(1_000_000_000)) {
      assertThat(readAnswer(boaster)).startsWith("HTTP/1.1 500").contains("50000 bytes");
    }
    assertThat(figures.figures()).contains(Figure.dropped("too_large", 2));
  }

  @Test
  void clientsThatNeverFinishHoldNoThread() throws Exception {
    start();
    List<Socket> stalled = new ArrayList<>();
    for (int i = 0; i < THREADS * 4; i++) {
      stalled.add(unfinished(100));
    }

    assertThat(post(request("x")).statusCode()).isEqualTo(200);
    for (Socket socket : stalled) {
      assertThat(socket.getInputStream().available()).isZero();
      socket.close();
    }
  }

  @Test
  void aClientThatNeverFinishesGetsAFault() throws Exception {
    start();
    connector.setIdleTimeout(1000);

    try (Socket stalled = unfinished(100)) {
      assertThat(readAnswer(stalled)).startsWith("HTTP/1.1 500").contains("too slowly");
    }
    assertThat(figures.figures()).contains(Figure.dropped("too_slow", 1));
  }

  @Test
  void aClientThatDribblesPastTheLimitGetsAFault() throws Exception {
    start();

    try (Socket slow = send("Expect: 100-continue\r\nContent-Length: 100\r\n\r\n")) {
      // The server asks for the body once it has noted the time.
      assertThat(slow.getInputStream().readNBytes(12)).asString(UTF_8).isEqualTo("HTTP/1.1 100");
      clock.advance(Duration.ofMinutes(6));
      slow.getOutputStream().write('<');
      assertThat(readAnswer(slow)).contains("HTTP/1.1 500", "within 300 s");
    }
  }

  @Test
  void aClientThatSendsFarTooMuchBeforeItReadsStillGetsTheFault() throws Exception {
    start();
    byte[] flood = new byte[20 << 20];
    String chunked =
        "Transfer-Encoding: chunked\r\n\r\n" + Integer.toHexString(flood.length) + "\r\n";

    for (String headers : List.of("Content-Length: " + flood.length + "\r\n\r\n", chunked)) {
      try (Socket socket = send(headers)) {
        socket.getOutputStream().write(flood);
        assertThat(readAnswer(socket)).startsWith("HTTP/1.1 500").contains("50000 bytes");
      }
    }
  }

  @Test
  void aClientThatStopsSendingGetsAFault() throws Exception {
    start();

    try (Socket quitter = unfinished(100)) {
      quitter.shutdownOutput();
      assertThat(readAnswer(quitter)).startsWith("HTTP/1.1 500").contains("before its end");
    }
    assertThat(figures.figures()).contains(Figure.dropped("cut_short", 1));
  }

  @Test
  void smallRequestsNeedNoneOfTheSharedMemory() throws Exception {
    start(new RequestLimits(MAX_BYTES, Duration.ofMinutes(5), 0));

    assertThat(post(padded(Upload.FREE_BYTES)).statusCode()).isEqualTo(200);
    assertFault(post(padded(Upload.FREE_BYTES + 1)), "too many large requests");
  }

  @Test
  void largeRequestsGiveTheSharedMemoryBack() throws Exception {
    start();

    for (int i = 0; i < 10; i++) {
      assertThat(post(padded(MAX_BYTES)).statusCode()).isEqualTo(200);
    }
  }

  @Test
  void theWsdlNeedsNoLoginAndPointsAtThisServer() throws Exception {
    start();

    assertThat(get("/znvwsdl1.wsdl").body()).contains("location=\"" + uri("/znvsoa1") + '"');
    assertThat(get("/znvsoa?wsdl").body()).isEqualTo(get("/znvwsdl.wsdl").body());
    assertThat(get("/znvsoa").statusCode()).isEqualTo(405);
  }

  @Test
  void aBadSettingIsNamed() {
    assertThatThrownBy(() -> RequestLimits.parse("1 MB", "20"))
        .hasMessageContaining("maxRequestBytes");
    assertThatThrownBy(() -> RequestLimits.parse("4096", "0"))
        .hasMessageContaining("requestSeconds");
  }

  private void start() throws Exception {
    start(new RequestLimits(MAX_BYTES, Duration.ofMinutes(5), MAX_BYTES * 4));
  }

  private void start(RequestLimits limits) throws Exception {
    commands.bind(new ScriptedCommands());
    Logins logins =
        new PasswordLogins()
            .add("ada", Role.OPERATOR, "open sesame")
            .slow("eve", Duration.ofMillis(1500));
    ServletHolder servlet =
        new ServletHolder(
            new GatewayServlet(new Gateway(() -> logins, commands), figures, limits, clock));
    servlet.setAsyncSupported(true);
    ServletContextHandler context = new ServletContextHandler(server, "/");
    for (OutputFormat format : OutputFormat.values()) {
      context.addServlet(servlet, format.path());
      context.addServlet(servlet, format.wsdlPath());
    }
    connector.setHost("127.0.0.1");
    connector.setIdleTimeout(Duration.ofMinutes(5).toMillis());
    server.addConnector(connector);
    server.start();
  }

  private static String padded(int bytes) {
    return request("x") + " ".repeat(bytes - request("x").length());
  }

  private Socket unfinished(int claimedLength) throws IOException {
    return send("Content-Length: " + claimedLength + "\r\n\r\n<e");
  }

  private Socket send(String lastHeaders) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), connector.getLocalPort());
    String start = "POST /znvsoa HTTP/1.1\r\nHost: x\r\n" + lastHeaders;
    socket.getOutputStream().write(start.getBytes(UTF_8));
    return socket;
  }

  private static String readAnswer(Socket socket) throws IOException {
    socket.setSoTimeout(60_000);
    return new String(socket.getInputStream().readAllBytes(), UTF_8);
  }

  private static void assertFault(HttpResponse<byte[]> response, String explanation)
      throws Exception {
    assertThat(response.statusCode()).isEqualTo(500);
    assertThat(texts(response.body(), "faultcode")).containsExactly("Server.Fault");
    assertThat(texts(response.body(), "faultactor")).containsExactly("");
    assertThat(texts(response.body(), "faultstring").get(0)).contains(explanation);
    assertThat(new String(response.body(), UTF_8)).doesNotContain("Exception", "a secret");
  }

  private HttpResponse<byte[]> post(String xml) throws Exception {
    return post("/znvsoa", BodyPublishers.ofString(xml));
  }

  private HttpResponse<byte[]> post(String path, BodyPublisher body) throws Exception {
    return CLIENT.send(
        HttpRequest.newBuilder(uri(path)).POST(body).build(), BodyHandlers.ofByteArray());
  }

  private HttpResponse<String> get(String path) throws Exception {
    return CLIENT.send(HttpRequest.newBuilder(uri(path)).build(), BodyHandlers.ofString());
  }

  private URI uri(String path) {
    return URI.create("http://127.0.0.1:" + connector.getLocalPort() + path);
  }

  /** A command that names an outcome ends so; any other is echoed with its caller. */
  private static final class ScriptedCommands implements CommandFacility {
    @Override
    public CommandResult run(Caller caller, String line) {
      if (line.equals("CRASH")) {
        throw new IllegalStateException("a secret");
      }
      for (Outcome outcome : Outcome.values()) {
        if (outcome.name().equals(line)) {
          return new CommandResult(outcome, 20, List.of("it ended as " + line));
        }
      }
      return new CommandResult(
          Outcome.COMPLETED, 0, List.of(caller.name() + " at " + caller.origin() + ": " + line));
    }

    @Override
    public List<CommandHelp> commands(Caller caller) {
      return List.of();
    }
  }
}
