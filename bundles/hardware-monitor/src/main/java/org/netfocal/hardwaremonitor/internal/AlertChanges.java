package org.netfocal.hardwaremonitor.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.alert.Alert;
import org.netfocal.api.store.Batch;

/** What the reports of one delivery do to the book. The book is untouched until {@link #apply}. */
final class AlertChanges {
  private final AlertBook book;
  private final AlertLimits limits;

  /** The latest state of each key that was reported, whether that is open or resolved. */
  private final Map<AlertKey, Alert> latest = new HashMap<>();

  private final List<Alert> resolved = new ArrayList<>();
  private long lastId;
  private int dropped;

  AlertChanges(AlertBook book, AlertLimits limits) {
    this.book = book;
    this.limits = limits;
    this.lastId = book.lastId();
  }

  /** Opens an alert, or counts the report on the one that is open. */
  void raise(Report report, Instant time) {
    AlertKey key = AlertKey.of(report);
    Alert open = openAlert(key);
    if (open != null) {
      // A terse repeat must not erase the names that an earlier report gave.
      String description = report.detail().isEmpty() ? open.description() : report.description();
      latest.put(key, revise(open, Alert.State.OPEN, open.count() + 1, description, time));
    } else if (book.openCount() + opened() - resolved.size() < limits.maxOpenAlerts()) {
      latest.put(
          key,
          new Alert(
              ++lastId,
              key.resource(),
              key.hierarchy(),
              key.kind(),
              Alert.State.OPEN,
              1,
              report.description(),
              time,
              time));
    } else {
      dropped++;
    }
  }

  /** Resolves the alert that the report clears, if it is open. */
  void resolve(Report report, Instant time) {
    AlertKey key = AlertKey.of(report);
    Alert open = openAlert(key);
    if (open != null) {
      Alert closed = revise(open, Alert.State.RESOLVED, open.count(), open.description(), time);
      latest.put(key, closed);
      resolved.add(closed);
    }
  }

  long opened() {
    return lastId - book.lastId();
  }

  int dropped() {
    return dropped;
  }

  /** Each changed alert once, and the removal of the history that no longer fits. */
  Batch toBatch() {
    Batch batch = new Batch();
    changed().forEach(alert -> AlertRecords.put(batch, alert));
    Stream.concat(book.resolvedOldestFirst(), resolved.stream())
        .limit(forgotten())
        .forEach(alert -> AlertRecords.delete(batch, alert.id()));
    if (opened() > 0) {
      AlertRecords.putLastId(batch, lastId);
    }
    return batch;
  }

  /** Makes the book agree with the store, once the batch is stored. */
  void apply() {
    book.apply(changed(), forgotten(), lastId);
  }

  private List<Alert> changed() {
    return Stream.concat(
            resolved.stream(),
            latest.values().stream().filter(alert -> alert.state() == Alert.State.OPEN))
        .toList();
  }

  private int forgotten() {
    return Math.max(0, book.resolvedCount() + resolved.size() - limits.maxResolvedAlerts());
  }

  private @Nullable Alert openAlert(AlertKey key) {
    Alert alert = latest.get(key);
    if (alert == null) {
      return book.openAlert(key);
    }
    return alert.state() == Alert.State.OPEN ? alert : null;
  }

  private static Alert revise(
      Alert alert, Alert.State state, long count, String description, Instant time) {
    return new Alert(
        alert.id(),
        alert.resource(),
        alert.hierarchy(),
        alert.kind(),
        state,
        count,
        description,
        alert.opened(),
        time);
  }
}
