package org.netfocal.rest.internal.http;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import javax.servlet.DispatcherType;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.netfocal.api.security.Logins;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The way into the API: checks the login, receives the body, and only then runs the route. */
@SuppressWarnings("serial") // A servlet is Serializable only by inheritance.
public final class ApiServlet extends HttpServlet implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ApiServlet.class);

  private final Gate gate;
  private final RouteTable table;
  private final Router router;
  private final Traffic traffic;
  private final BodyReceiver.Allowance json;
  private final BodyReceiver.Allowance upload;
  private final AtomicLong spoolRoom;

  public ApiServlet(List<Routes> routes, Supplier<Logins> logins, Limits limits, Traffic traffic) {
    List<Routes> described = new ArrayList<>(routes);
    described.add(new OpenApiRoutes(routes.stream().<Class<?>>map(Routes::getClass).toList()));
    this.gate = new Gate(logins);
    this.table = new RouteTable(described);
    this.router = new Router(described);
    this.traffic = traffic;
    this.json =
        new BodyReceiver.Allowance(
            limits.jsonMebibytes(), Duration.ofMinutes(1), "maxJsonMebibytes");
    this.upload =
        new BodyReceiver.Allowance(
            limits.uploadMebibytes(), Duration.ofHours(1), "maxUploadMebibytes");
    this.spoolRoom = new AtomicLong(2L * limits.uploadMebibytes() * Limits.MEBIBYTE);
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    try {
      if (request.getDispatcherType() == DispatcherType.ASYNC) {
        try (Call call = Call.of(request)) {
          route(request, response, BodyReceiver.bodyOf(call));
        }
      } else {
        admit(request, response);
      }
    } catch (RuntimeException failure) {
      if (response.isCommitted()) {
        LOG.debug("The reply to {} broke off", request.getRequestURI(), failure);
        throw new EOFException("the reply broke off");
      }
      ErrorReply.of(failure, request).send(response);
    } finally {
      if (!request.isAsyncStarted()) {
        traffic.answered(response.getStatus());
      }
    }
  }

  private void admit(HttpServletRequest request, HttpServletResponse response) throws IOException {
    response.setHeader("Cache-Control", "no-store");
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'");
    Gate.refuseCrossSiteChange(request);
    Call call = new Call(request, response, gate.login(request));
    try {
      boolean open = Gate.needsNoLogin(request);
      if (!open) {
        call.logIn();
      }
      Gate.refuseBrokenEscapes(request);
      Route route = table.find(request, response);
      if (open || Gate.onlyReads(request)) {
        route(request, response, InputStream.nullInputStream());
      } else {
        BodyReceiver.start(call, new Spool(spoolRoom), route.rawBody() ? upload : json);
      }
    } finally {
      if (!request.isAsyncStarted()) {
        call.close();
      }
    }
  }

  private void route(HttpServletRequest request, HttpServletResponse response, InputStream body)
      throws IOException {
    router.route(getServletConfig(), new PlainRequest(request, body), response);
  }

  /** Not {@code destroy}: the container destroys and reuses a servlet when its context restarts. */
  @Override
  public void close() {
    router.close();
  }
}
