package org.netfocal.jmx.internal.beans;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.Page;
import org.netfocal.api.alert.Alert;
import org.netfocal.api.alert.Alerts;

/** Translates JMX to {@link Alerts}. */
public final class AlertsBean implements AlertsMXBean {
  private final Supplier<Alerts> alerts;

  public AlertsBean(Supplier<Alerts> alerts) {
    this.alerts = alerts;
  }

  @Override
  public long getOpenCount() {
    return list(null, "open", 0).total();
  }

  @Override
  public long getResolvedCount() {
    return list(null, "resolved", 0).total();
  }

  @Override
  public List<Item> getOpenAlerts() {
    return list(null, "open", Page.DEFAULT_LIMIT).items();
  }

  @Override
  public Listing list(@Nullable String resource, @Nullable String state, int limit) {
    return CurrentCaller.ask(
        caller -> {
          Alert.State wanted =
              Filters.either(
                  "state", state, "open", Alert.State.OPEN, "resolved", Alert.State.RESOLVED);
          Page<Alert> page =
              alerts.get().list(caller, Filters.optional(resource), wanted, Page.checkLimit(limit));
          return new Listing(page.total(), page.items().stream().map(AlertsBean::item).toList());
        });
  }

  private static Item item(Alert alert) {
    return new Item(
        alert.id(),
        alert.resource(),
        alert.kind(),
        alert.state().name().toLowerCase(Locale.ROOT),
        alert.count(),
        alert.description(),
        alert.opened().toString(),
        alert.updated().toString());
  }
}
