package org.netfocal.rest.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Map;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import javax.ws.rs.WebApplicationException;
import javax.ws.rs.core.Response;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.LimitExceededException;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.security.LoginFailedException;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.api.store.StoreFullException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What a client is told of a failure. */
record ErrorReply(int status, String error, Map<String, String> headers) {
  private static final Logger LOG = LoggerFactory.getLogger(ErrorReply.class);

  private ErrorReply(int status, String error) {
    this(status, error, Map.of());
  }

  static ErrorReply of(Throwable failure, HttpServletRequest request) {
    if (failure instanceof LoginFailedException login) {
      return refusedLogin(login, request);
    }
    if (failure instanceof NetFocalException known) {
      return new ErrorReply(statusOf(known), known.getMessage());
    }
    if (failure instanceof WebApplicationException refusal
        && refusal.getResponse().getStatus() < 500) {
      return new ErrorReply(
          refusal.getResponse().getStatus(),
          "the request does not fit its route; see /api/v1/openapi.json");
    }
    // Blueprint's way to say that a service left during the call.
    if (failure.getClass().getSimpleName().equals("ServiceUnavailableException")) {
      return new ErrorReply(503, "a component has just stopped; try again shortly");
    }
    LOG.error("{} {} failed", request.getMethod(), request.getRequestURI(), failure);
    return new ErrorReply(500, "the appliance failed to do this; the cause is in its log");
  }

  private static int statusOf(NetFocalException failure) {
    if (failure instanceof HttpFailure http) {
      return http.status();
    } else if (failure instanceof LimitExceededException) {
      return 413;
    } else if (failure instanceof InvalidInputException) {
      return 400;
    } else if (failure instanceof NotAuthorizedException) {
      return 403;
    } else if (failure instanceof StoreFullException) {
      return 507;
    }
    return failure instanceof UnavailableException ? 503 : 500;
  }

  private static ErrorReply refusedLogin(LoginFailedException login, HttpServletRequest request) {
    if (!login.retryAfter().isZero()) {
      long seconds = login.retryAfter().plusNanos(999_999_999).toSeconds();
      return new ErrorReply(429, login.getMessage(), Map.of("Retry-After", Long.toString(seconds)));
    }
    // A page has a login form of its own, and Basic would open the browser's dialogue over it.
    String challenge =
        request.getHeader("X-Requested-With") == null
            ? "Basic realm=\"NetFocal\", charset=\"UTF-8\""
            : "Session realm=\"NetFocal\"";
    return new ErrorReply(401, login.getMessage(), Map.of("WWW-Authenticate", challenge));
  }

  Response toResponse() {
    Response.ResponseBuilder response = Response.status(status).type(Json.MEDIA_TYPE);
    headers.forEach(response::header);
    return response.entity(Map.of("error", error)).build();
  }

  void send(HttpServletResponse response) throws IOException {
    byte[] body = (Json.error(error) + "\n").getBytes(UTF_8);
    response.resetBuffer();
    response.setStatus(status);
    headers.forEach(response::setHeader);
    response.setContentType(Json.MEDIA_TYPE);
    response.setContentLength(body.length);
    response.getOutputStream().write(body);
  }
}
