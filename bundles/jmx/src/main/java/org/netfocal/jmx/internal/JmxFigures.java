package org.netfocal.jmx.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.netfocal.api.appliance.Component;
import org.netfocal.api.appliance.Figure;

/** What {@code /jolokia} and {@code /metrics} have answered. */
public final class JmxFigures implements Component {
  private static final Map<Integer, String> DROPS =
      Map.of(
          400, "malformed",
          401, "login_failed",
          403, "foreign_origin",
          413, "too_large",
          429, "login_slowed",
          503, "unavailable");

  private final LongAdder answered = new LongAdder();
  private final Map<Integer, LongAdder> refused = new ConcurrentHashMap<>();
  private final Set<Object> awaited = ConcurrentHashMap.newKeySet();

  /** Notes whether the HTTP server has a servlet in service. */
  public void serving(Object servlet, boolean now) {
    if (now) {
      awaited.remove(servlet);
    } else {
      awaited.add(servlet);
    }
  }

  public void countAnswer() {
    answered.increment();
  }

  public void countRefusal(int httpStatus) {
    refusals(httpStatus).increment();
  }

  @Override
  public String name() {
    return "jmx";
  }

  @Override
  public Optional<String> problem() {
    return awaited.isEmpty()
        ? Optional.empty()
        : Optional.of("the HTTP server does not serve /jolokia and /metrics yet");
  }

  @Override
  public List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    figures.add(Figure.counter("requests", "HTTP requests answered", answered.sum()));
    DROPS.forEach((status, reason) -> figures.add(Figure.dropped(reason, refusals(status).sum())));
    return figures;
  }

  private LongAdder refusals(int httpStatus) {
    return refused.computeIfAbsent(httpStatus, unused -> new LongAdder());
  }
}
