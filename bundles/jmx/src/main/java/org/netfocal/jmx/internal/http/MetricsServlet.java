package org.netfocal.jmx.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.netfocal.api.appliance.Monitor;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Logins;
import org.netfocal.jmx.internal.JmxFigures;
import org.netfocal.jmx.internal.metrics.Metrics;

/** Serves {@code /metrics}. */
public final class MetricsServlet extends LoginServlet {
  private static final long serialVersionUID = 1L;

  private final transient Supplier<Monitor> monitor;

  public MetricsServlet(Supplier<Logins> logins, JmxFigures figures, Supplier<Monitor> monitor) {
    super("metrics", List.of("GET", "HEAD"), logins, figures);
    this.monitor = monitor;
  }

  @Override
  void serve(Caller caller, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    byte[] page = Metrics.scrape(monitor.get(), caller).getBytes(UTF_8);
    response.setContentType(Metrics.CONTENT_TYPE);
    response.setContentLength(page.length);
    response.getOutputStream().write(page);
  }
}
