package org.netfocal.hardwaremonitor.internal;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.Page;
import org.netfocal.api.alert.Alert;
import org.netfocal.api.alert.Alerts;
import org.netfocal.api.alert.ResourceEvent;
import org.netfocal.api.appliance.Component;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.journal.Delivery;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.journal.JournalConsumer;
import org.netfocal.api.journal.Topic;
import org.netfocal.api.message.Message;
import org.netfocal.api.message.Trap;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.Role;
import org.netfocal.api.store.Store;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows the journal's messages, keeps the alerts, and tells GMFHS what it has learnt. */
public final class HardwareMonitor implements JournalConsumer<Message>, Alerts, Component {
  private static final Logger LOG = LoggerFactory.getLogger(HardwareMonitor.class);

  private final AlertBook book;
  private final AlertLimits limits;
  private final Supplier<Authority> authority;

  private final AtomicLong events = new AtomicLong();
  private final AtomicLong opened = new AtomicLong();
  private final AtomicLong overLimit = new AtomicLong();
  private final AtomicLong withoutHost = new AtomicLong();

  /** Loads the stored alerts. */
  public HardwareMonitor(Store store, Supplier<Authority> authority, AlertLimits limits) {
    this.book = new AlertBook(store);
    this.authority = authority;
    this.limits = limits;
  }

  @Override
  public String name() {
    return "hardware-monitor";
  }

  @Override
  public Topic<Message> topic() {
    return Message.TOPIC;
  }

  @Override
  public void consume(Delivery<Message> delivery) {
    AlertChanges changes = new AlertChanges(book, limits);
    List<ResourceEvent> findings = new ArrayList<>();
    int anonymous = 0;
    for (Entry<Message> entry : delivery.entries()) {
      Trap trap = entry.value().trap();
      if (trap == null) {
        continue;
      }
      String host = entry.value().host();
      if (host == null) {
        anonymous++;
        continue;
      }
      Report report = TrapRules.interpret(host, trap);
      // The store keeps milliseconds, and an alert must look the same after a restart.
      Instant time = entry.received().truncatedTo(ChronoUnit.MILLIS);
      switch (report.effect()) {
        case ALERT -> changes.raise(report, time);
        case RESOLUTION -> changes.resolve(report, time);
        case SEEN -> {}
      }
      // Even an alert that was over the limit is passed on, so that the status stays true.
      findings.add(report.toEvent(time));
    }
    if (!findings.isEmpty()) {
      delivery.publish(ResourceEvent.TOPIC, findings);
    }
    delivery.commit(changes.toBatch());

    opened.addAndGet(changes.opened());
    changes.apply();
    events.addAndGet(findings.size());
    withoutHost.addAndGet(anonymous);
    if (overLimit.getAndAdd(changes.dropped()) == 0 && changes.dropped() > 0) {
      LOG.warn(
          "NFC502W {} alerts are open, so new ones are dropped; raise maxOpenAlerts",
          limits.maxOpenAlerts());
    }
  }

  @Override
  public Page<Alert> list(
      Caller caller, @Nullable String resource, Alert.@Nullable State state, int limit) {
    authority.get().require(caller, Role.VIEWER, "list alerts");
    return book.page(resource, state, Page.checkLimit(limit));
  }

  @Override
  public List<Figure> figures() {
    return List.of(
        Figure.counter("events", "Traps handled", events.get()),
        Figure.counter("alerts_opened", "Alerts opened", opened.get()),
        Figure.gauge("open_alerts", "Alerts that are open", book.openCount()),
        Figure.gauge("resolved_alerts", "Resolved alerts in the history", book.resolvedCount()),
        Figure.dropped("open_alert_limit", overLimit.get()),
        Figure.dropped("no_host", withoutHost.get()));
  }
}
