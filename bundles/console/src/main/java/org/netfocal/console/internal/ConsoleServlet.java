package org.netfocal.console.internal;

import java.io.IOException;
import java.nio.channels.Channels;
import javax.servlet.http.HttpServlet;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.netfocal.api.appliance.Component;

/** Serves the console's files. They need no login, as all data comes from the REST API. */
public final class ConsoleServlet extends HttpServlet implements Component {
  private static final long serialVersionUID = 1L;

  /** Only the appliance's own files, and no way for a script to turn a string into markup. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
          + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
          + " require-trusted-types-for 'script'";

  @Override
  public String name() {
    return "console";
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Site.Answer answer = Site.answer(request.getMethod(), request.getRequestURI());
    response.setStatus(answer.status());
    if (answer.status() == HttpServletResponse.SC_METHOD_NOT_ALLOWED) {
      response.setHeader("Allow", "GET, HEAD");
    }
    response.setHeader("Content-Security-Policy", POLICY);
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Referrer-Policy", "same-origin");
    // After an update, a browser must not mix old modules with new ones.
    response.setHeader("Cache-Control", "no-cache");
    response.setContentType(answer.mediaType());
    response.setContentLength(answer.body().remaining());
    Channels.newChannel(response.getOutputStream()).write(answer.body());
  }
}
