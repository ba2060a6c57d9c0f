package org.netfocal.jmx.internal.metrics;

import java.util.Map;
import org.netfocal.api.appliance.ComponentState;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.appliance.Monitor;
import org.netfocal.api.security.Caller;

/** The page that Prometheus scrapes. */
public final class Metrics {
  public static final String CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8";

  private Metrics() {}

  /** The readiness and figures of every component, and those of the process. */
  public static String scrape(Monitor monitor, Caller caller) {
    Exposition out = new Exposition();
    monitor
        .figures(caller)
        .forEach((component, figures) -> figures.forEach(figure -> add(out, component, figure)));
    for (ComponentState state : monitor.health()) {
      out.gauge(
          "netfocal_component_ready",
          "1 if the installed component is running and ready, else 0",
          Map.of("component", state.name()),
          state.ready() ? 1 : 0);
    }
    ProcessMetrics.addTo(out);
    return out.text();
  }

  private static void add(Exposition out, String component, Figure figure) {
    String name = "netfocal_" + component + "_" + figure.name();
    switch (figure.kind()) {
      case COUNTER -> out.counter(name, figure.help(), figure.labels(), figure.value());
      case GAUGE -> out.gauge(name, figure.help(), figure.labels(), figure.value());
    }
  }
}
