package org.netfocal.rest.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.servlet.http.HttpServletRequest;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.LoginFailedException;
import org.netfocal.api.security.Logins;

/** Decides from the headers alone whether a request may come in, and as whom. */
final class Gate {
  private static final Set<String> READING_METHODS = Set.of("GET", "HEAD", "OPTIONS");

  private final Supplier<Logins> logins;

  Gate(Supplier<Logins> logins) {
    this.logins = logins;
  }

  static boolean onlyReads(HttpServletRequest request) {
    return READING_METHODS.contains(request.getMethod());
  }

  static boolean needsNoLogin(HttpServletRequest request) {
    String path = request.getRequestURI();
    return path.equals("/api/v1/health") || path.equals("/api/v1/health/");
  }

  /** Reads the credentials now, since a container may reuse the request, and checks them later. */
  Supplier<Caller> login(HttpServletRequest request) {
    // Jetty puts an IPv6 address in brackets.
    String address = request.getRemoteAddr().replace("[", "").replace("]", "");
    Logins.Client client = new Logins.Client("rest", address);
    String authorization = request.getHeader("Authorization");
    Optional<String> session = SessionCookie.token(request);
    return () -> {
      if (authorization != null) {
        return logins.get().withAuthorization(authorization, client);
      }
      if (session.isPresent()) {
        return logins.get().withSession(session.get(), client);
      }
      throw new LoginFailedException(
          "this needs a login; send a user and password by HTTP Basic", Duration.ZERO);
    };
  }

  /**
   * Refuses a change that another site's page asks for. A browser adds its cookie or remembered
   * password to such a request, but also says where the request came from.
   */
  static void refuseCrossSiteChange(HttpServletRequest request) {
    if (onlyReads(request)) {
      return;
    }
    String site = request.getHeader("Sec-Fetch-Site");
    String origin = request.getHeader("Origin");
    boolean own =
        site != null
            ? site.equals("same-origin") || site.equals("none")
            : origin == null
                || origin
                    .replaceFirst("^https?://", "")
                    .equalsIgnoreCase(request.getHeader("Host"));
    if (!own) {
      throw new HttpFailure(
          403, "a page of another site may change nothing; use the appliance's own console");
    }
  }

  static void refuseBrokenEscapes(HttpServletRequest request) {
    try {
      var unused =
          URLDecoder.decode(request.getRequestURI() + "?" + request.getQueryString(), UTF_8);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "the URL has a % without two hex digits after it; write a percent sign as %25");
    }
  }
}
