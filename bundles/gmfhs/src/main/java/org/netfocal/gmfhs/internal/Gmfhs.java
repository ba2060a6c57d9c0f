package org.netfocal.gmfhs.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.netfocal.api.alert.AlertOrigin;
import org.netfocal.api.alert.ResourceEvent;
import org.netfocal.api.appliance.Component;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.journal.Delivery;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.journal.JournalConsumer;
import org.netfocal.api.journal.Topic;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.security.Caller;
import org.netfocal.formats.display.Display;
import org.netfocal.gmfhs.internal.aggregation.Aggregator;
import org.netfocal.gmfhs.internal.alerts.SnaAlerts;
import org.netfocal.gmfhs.internal.devices.DeviceLimits;
import org.netfocal.gmfhs.internal.devices.DeviceUpdates;
import org.netfocal.gmfhs.internal.devices.EventResult;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns the hardware monitor's findings into the status of resources in RODM. */
public final class Gmfhs implements JournalConsumer<ResourceEvent>, Component {
  private static final String NAME = "gmfhs";
  private static final Caller SELF = Caller.component(NAME);
  private static final Logger LOG = LoggerFactory.getLogger(Gmfhs.class);

  private final Supplier<Rodm> rodm;

  private final Aggregator aggregator;
  private final DeviceLimits limits;
  private final SnaAlerts snaAlerts;
  private volatile boolean tracing;
  private final Map<EventResult, AtomicLong> results = new EnumMap<>(EventResult.class);

  /** The aggregator must be one that RODM has as an observer. */
  public Gmfhs(
      Supplier<Rodm> rodm, Aggregator aggregator, DeviceLimits limits, SnaAlerts snaAlerts) {
    this.snaAlerts = snaAlerts;

    this.rodm = rodm;

    this.aggregator = aggregator;
    this.limits = limits;
    for (EventResult result : EventResult.values()) {
      results.put(result, new AtomicLong());
    }
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Topic<ResourceEvent> topic() {
    return ResourceEvent.TOPIC;
  }

  @Override
  public void consume(Delivery<ResourceEvent> delivery) {
    rodm.get().write(SELF, delivery::commit, tx -> apply(tx, delivery)).forEach(this::count);
  }

  private List<EventResult> apply(Transaction tx, Delivery<ResourceEvent> delivery) {
    aggregator.prepare(tx);
    DeviceUpdates updates = new DeviceUpdates(tx, limits);
    List<EventResult> outcomes = new ArrayList<>(delivery.entries().size());
    for (Entry<ResourceEvent> entry : delivery.entries()) {
      ResourceEvent event = entry.value();
      AlertOrigin origin = event.origin();
      EventResult result =
          origin == null ? updates.apply(event) : snaAlerts.apply(tx, event, origin);
      if (tracing) {
        LOG.info("NFC620I {}: {}", Display.printable(event.toString()), result);
      }
      outcomes.add(result);
    }
    return outcomes;
  }

  public DeviceLimits limits() {
    return limits;
  }

  /** Whether each event, and what became of it, goes to the log. */
  public boolean isTracing() {
    return tracing;
  }

  public void setTracing(boolean on) {
    tracing = on;
  }

  private void count(EventResult result) {
    if (counter(result).getAndIncrement() > 0) {
      return;
    }
    if (result == EventResult.DEVICE_LIMIT) {
      LOG.warn("NFC605W new devices are dropped; raise maxDevices, now {}", limits.maxDevices());
    } else if (result == EventResult.INTERFACE_LIMIT) {
      LOG.warn(
          "NFC606W new interfaces are dropped; raise maxInterfaces, now {}",
          limits.maxInterfaces());
    }
  }

  @Override
  public Optional<String> problem() {
    return aggregator.problem();
  }

  @Override
  public List<Figure> figures() {
    Aggregator.Census census = aggregator.census();
    long events = results.values().stream().mapToLong(AtomicLong::get).sum();
    long changes = counter(EventResult.STATUS_CHANGED).get();
    Stream<Figure> figures =
        Stream.of(
            Figure.counter("events", "Resource events handled", events),
            Figure.counter("status_changes", "Events that changed a resource's status", changes),
            Figure.gauge("real_resources", "Real resources in RODM", census.reals()),
            Figure.gauge("aggregate_resources", "Aggregates in RODM", census.aggregates()),
            Figure.gauge("aggregation_loops", "Links that close a loop", census.loops()));
    Stream<Figure> drops =
        Arrays.stream(EventResult.values())
            .filter(EventResult::isDrop)
            .map(drop -> Figure.dropped(drop.name().toLowerCase(Locale.ROOT), counter(drop).get()));
    return Stream.concat(figures, drops).toList();
  }

  private AtomicLong counter(EventResult result) {
    return requireNonNull(results.get(result));
  }
}
