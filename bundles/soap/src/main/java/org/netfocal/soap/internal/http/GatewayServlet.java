package org.netfocal.soap.internal.http;

import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.security.LoginFailedException;
import org.netfocal.soap.internal.Gateway;
import org.netfocal.soap.internal.GatewayFigures;
import org.netfocal.soap.internal.envelope.CommandRequest;
import org.netfocal.soap.internal.envelope.GatewayFault;
import org.netfocal.soap.internal.envelope.GatewayFault.Reason;
import org.netfocal.soap.internal.envelope.OutputFormat;
import org.netfocal.soap.internal.envelope.RequestReader;
import org.netfocal.soap.internal.envelope.Responses;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves the gateway's three endpoints and their WSDL files. It must be registered as async. */
public final class GatewayServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;
  private static final Logger LOG = LoggerFactory.getLogger(GatewayServlet.class);

  private final transient Gateway gateway;
  private final transient GatewayFigures figures;
  private final transient RequestLimits limits;
  private final transient Clock clock;
  private final Semaphore sharedBytes;

  public GatewayServlet(
      Gateway gateway, GatewayFigures figures, RequestLimits limits, Clock clock) {
    this.clock = clock;
    this.gateway = gateway;
    this.figures = figures;
    this.limits = limits;
    this.sharedBytes = new Semaphore(limits.sharedBytes());
  }

  @Override
  public void init() {
    figures.serving(true);
  }

  @Override
  public void destroy() {
    figures.serving(false);
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String path = request.getServletPath();
    OutputFormat format = OutputFormat.at(path).orElseThrow();
    boolean endpoint = path.equals(format.path());
    String method = request.getMethod();
    boolean fetch = method.equals("GET") || method.equals("HEAD");
    if (endpoint && method.equals("POST")) {
      post(format, request, response);
    } else if (fetch && (!endpoint || "wsdl".equalsIgnoreCase(request.getQueryString()))) {
      send(response, HttpServletResponse.SC_OK, Responses.wsdl(format, origin(request)));
    } else {
      String advice = "POST a SOAP envelope to " + format.path() + ", or GET " + format.wsdlPath();
      response.setHeader("Allow", endpoint ? "POST" : "GET, HEAD");
      send(
          response,
          HttpServletResponse.SC_METHOD_NOT_ALLOWED,
          Responses.fault(new GatewayFault(Reason.MALFORMED, advice)));
    }
  }

  private void post(OutputFormat format, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    try {
      Optional<Upload> upload = Upload.of(request);
      if (upload.isEmpty()) {
        Upload.start(request, limits, sharedBytes, clock);
        return;
      }
      CommandRequest command =
          RequestReader.read(upload.get().body(), request.getCharacterEncoding());
      List<String> lines = gateway.run(command, request.getRemoteAddr());
      figures.countCommand();
      send(response, HttpServletResponse.SC_OK, Responses.output(format, lines));
    } catch (RuntimeException e) {
      if (e instanceof LoginFailedException login && !login.retryAfter().isZero()) {
        response.setHeader(
            "Retry-After", Long.toString(login.retryAfter().plusNanos(999_999_999).toSeconds()));
      }
      GatewayFault fault = asFault(e);
      figures.countFault(fault.reason());
      if (fault.reason().isUnread()) {
        // Told so, the server lets a client finish sending and read the fault before it hangs up.
        response.setHeader("Connection", "close");
      }
      send(response, HttpServletResponse.SC_INTERNAL_SERVER_ERROR, Responses.fault(fault));
    }
  }

  private static GatewayFault asFault(RuntimeException failure) {
    if (failure instanceof GatewayFault fault) {
      return fault;
    }
    if (failure instanceof LoginFailedException login) {
      return new GatewayFault(Reason.LOGIN_FAILED, login.getMessage());
    }
    if (failure instanceof InvalidInputException invalid) {
      return new GatewayFault(Reason.MALFORMED, invalid.getMessage());
    }
    if (failure instanceof NetFocalException other) {
      return new GatewayFault(Reason.UNAVAILABLE, other.getMessage());
    }
    LOG.error("A SOAP request failed", failure);
    return new GatewayFault(
        Reason.INTERNAL_ERROR, "the request failed inside NetFocal; its log has the cause");
  }

  private static String origin(HttpServletRequest request) {
    StringBuffer url = request.getRequestURL();
    return url.substring(0, url.length() - request.getRequestURI().length());
  }

  private static void send(HttpServletResponse response, int status, byte[] xml)
      throws IOException {
    response.setStatus(status);
    response.setContentType(Responses.CONTENT_TYPE);
    response.setContentLength(xml.length);
    response.setHeader("Cache-Control", "no-store");
    // Unescaped output could hold XHTML, which a browser would otherwise run.
    response.setHeader("Content-Security-Policy", "default-src 'none'; sandbox");
    response.getOutputStream().write(xml);
  }
}
