package org.netfocal.rest.internal.http;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import javax.servlet.http.Cookie;
import javax.servlet.http.HttpServletRequest;

/** The cookie that holds a browser's session. */
public final class SessionCookie {
  private SessionCookie() {}

  public static Optional<String> token(HttpServletRequest request) {
    Cookie[] cookies = request.getCookies();
    return Stream.ofNullable(cookies)
        .flatMap(Arrays::stream)
        .filter(cookie -> cookie.getName().equals(name(request)))
        .map(Cookie::getValue)
        .findFirst();
  }

  /** The value of a {@code Set-Cookie} header that stores the token. */
  public static String setting(HttpServletRequest request, String token) {
    return name(request)
        + "="
        + token
        + "; Path=/api/v1; HttpOnly; SameSite=Strict"
        + (request.isSecure() ? "; Secure" : "");
  }

  /** The value of a {@code Set-Cookie} header that removes the cookie. */
  public static String clearing(HttpServletRequest request) {
    return setting(request, "") + "; Max-Age=0";
  }

  /** Browsers share cookies between the ports of a host, so the name holds the port. */
  private static String name(HttpServletRequest request) {
    return "netfocal-session-" + request.getServerPort();
  }
}
