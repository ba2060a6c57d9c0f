package org.netfocal.rest.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.servlet.ServletContextHandler;
import org.eclipse.jetty.servlet.ServletHolder;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Logins;
import org.netfocal.testkit.TestAuthority;

/** Serves routes as the appliance does, on a loopback port, and calls them. */
public final class TestServer implements AutoCloseable {
  /** Few, so that a test can outnumber them. */
  public static final int THREADS = 16;

  public static final Limits LIMITS = new Limits(1, 3);

  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  public record Reply(int status, HttpHeaders headers, String text) {
    public JsonNode json() {
      assertThat(header("Content-Type")).isEqualTo("application/json");
      return TestServer.json(text);
    }

    public String error() {
      return json().required("error").textValue();
    }

    public String header(String name) {
      return headers.firstValue(name).orElse(null);
    }
  }

  private final Server jetty = new Server(new QueuedThreadPool(THREADS, 2));
  private final ServerConnector connector = new ServerConnector(jetty, 1, 1);
  private final Traffic traffic = new Traffic(new Followers(1));
  private final ApiServlet servlet;

  public TestServer(Routes... routes) {
    this(new TestLogins(), routes);
  }

  public TestServer(Logins logins, Routes... routes) {
    servlet = new ApiServlet(List.of(routes), () -> logins, LIMITS, traffic);
    ServletHolder holder = new ServletHolder(servlet);
    holder.setAsyncSupported(true);
    ServletContextHandler context = new ServletContextHandler();
    context.addServlet(holder, "/api/v1/*");
    connector.setHost(InetAddress.getLoopbackAddress().getHostAddress());
    connector.setAcceptQueueSize(512);
    connector
        .getConnectionFactory(HttpConnectionFactory.class)
        .getHttpConfiguration()
        .addCustomizer(new UnreadableRequests());
    jetty.addConnector(connector);
    jetty.setHandler(context);
    jetty.setStopTimeout(0);
    try {
      jetty.start();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  public static JsonNode json(String text) {
    try {
      return Json.MAPPER.readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public int port() {
    return connector.getLocalPort();
  }

  public Traffic traffic() {
    return traffic;
  }

  /** A request with no login, for a path below {@code /api/v1}. */
  public HttpRequest.Builder anonymous(String path) {
    return HttpRequest.newBuilder(URI.create("http://localhost:" + port() + "/api/v1" + path))
        .timeout(Duration.ofMinutes(1));
  }

  public HttpRequest.Builder as(Caller caller, String path) {
    return anonymous(path)
        .header("Authorization", TestLogins.basic(caller.name(), TestLogins.PASSWORD));
  }

  /** Reads as the admin. */
  public Reply get(String path) {
    return send(as(TestAuthority.ADMIN, path));
  }

  /** Sends a body as the admin. */
  public Reply send(String method, String path, String body) {
    return send(
        as(TestAuthority.ADMIN, path).method(method, HttpRequest.BodyPublishers.ofString(body)));
  }

  public Reply send(HttpRequest.Builder request) {
    HttpResponse<String> response =
        CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8)).join();
    return new Reply(response.statusCode(), response.headers(), response.body());
  }

  /** Opens an event stream, whose lines come as they are sent. Closing the stream hangs up. */
  public HttpResponse<Stream<String>> lines(HttpRequest.Builder request) {
    return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofLines()).join();
  }

  /** Connects and sends exactly this text, for requests that no proper client would make. */
  public Socket connect(String text) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), port());
    socket.setSoTimeout(60_000);
    socket.getOutputStream().write(text.getBytes(UTF_8));
    return socket;
  }

  @Override
  public void close() {
    try {
      jetty.stop();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    } finally {
      servlet.close();
    }
  }
}
