package org.netfocal.soap.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import org.netfocal.api.appliance.Component;
import org.netfocal.api.appliance.Figure;
import org.netfocal.soap.internal.envelope.GatewayFault.Reason;

/** What the gateway has answered. */
public final class GatewayFigures implements Component {
  private final LongAdder commands = new LongAdder();
  private final Map<Reason, LongAdder> faults = new EnumMap<>(Reason.class);
  private volatile boolean serving;

  public GatewayFigures() {
    for (Reason reason : Reason.values()) {
      faults.put(reason, new LongAdder());
    }
  }

  public void serving(boolean now) {
    serving = now;
  }

  public void countCommand() {
    commands.increment();
  }

  public void countFault(Reason reason) {
    requireNonNull(faults.get(reason)).increment();
  }

  @Override
  public String name() {
    return "soap";
  }

  @Override
  public Optional<String> problem() {
    return serving ? Optional.empty() : Optional.of("the HTTP server does not serve /znvsoa yet");
  }

  @Override
  public List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    figures.add(Figure.counter("commands", "Commands that ran to their end", commands.sum()));
    faults.forEach((reason, count) -> figures.add(figure(reason, count.sum())));
    return figures;
  }

  private static Figure figure(Reason reason, long count) {
    String label = reason.name().toLowerCase(Locale.ROOT);
    return reason.isUnread()
        ? Figure.dropped(label, count)
        : Figure.counter("faults", "Requests read and then refused, by reason", count)
            .with("reason", label);
  }
}
