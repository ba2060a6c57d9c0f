package org.netfocal.hardwaremonitor.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.netfocal.api.alert.Alert;
import org.netfocal.api.alert.ResourceName;
import org.netfocal.api.store.Batch;
import org.netfocal.api.store.Store;
import org.netfocal.api.store.Table;
import org.netfocal.formats.record.Keys;
import org.netfocal.formats.record.RecordReader;
import org.netfocal.formats.record.RecordWriter;

/** The stored form of alerts. */
final class AlertRecords {
  /** Each alert, open or resolved, by its id. */
  private static final Table ALERTS = new Table("hardware-monitor-alerts", 1);

  /** The last id is kept apart, as the alert that had it may be forgotten. */
  private static final Table COUNTERS = new Table("hardware-monitor-counters", 1);

  private static final String LAST_ID = "last-id";
  private static final int OPEN = 0;
  private static final int RESOLVED = 1;

  private AlertRecords() {}

  static void put(Batch batch, Alert alert) {
    RecordWriter record =
        new RecordWriter(96)
            .octet(alert.state() == Alert.State.OPEN ? OPEN : RESOLVED)
            .unsigned(alert.count())
            .signed(alert.opened().toEpochMilli())
            .signed(alert.updated().toEpochMilli())
            .text(alert.kind())
            .text(alert.description())
            .unsigned(alert.hierarchy().size());
    alert.hierarchy().forEach(level -> record.text(level.name()).text(level.type()));
    batch.put(ALERTS, Keys.of(alert.id()), record.toByteArray());
  }

  static void delete(Batch batch, long id) {
    batch.delete(ALERTS, Keys.of(id));
  }

  static void putLastId(Batch batch, long id) {
    batch.put(COUNTERS, Keys.of(LAST_ID), new RecordWriter().unsigned(id).toByteArray());
  }

  static long lastId(Store store) {
    byte[] record = store.get(COUNTERS, Keys.of(LAST_ID));
    return record == null ? 0 : new RecordReader(record).unsigned();
  }

  static List<Alert> all(Store store) {
    List<Alert> alerts = new ArrayList<>();
    Map<String, String> texts = new HashMap<>();
    store.scan(
        ALERTS,
        Keys.all(),
        (key, value) -> alerts.add(read(Keys.toLong(key), new RecordReader(value), texts)));
    return alerts;
  }

  private static Alert read(long id, RecordReader record, Map<String, String> texts) {
    Alert.State state = record.octet() == OPEN ? Alert.State.OPEN : Alert.State.RESOLVED;
    long count = record.unsigned();
    Instant opened = Instant.ofEpochMilli(record.signed());
    Instant updated = Instant.ofEpochMilli(record.signed());
    String kind = sharedText(record, texts);
    String description = sharedText(record, texts);
    List<ResourceName> hierarchy = new ArrayList<>();
    for (int levels = record.count(); levels > 0; levels--) {
      hierarchy.add(new ResourceName(sharedText(record, texts), sharedText(record, texts)));
    }
    String resource = new AlertKey(hierarchy, kind).resource();
    return new Alert(id, resource, hierarchy, kind, state, count, description, opened, updated);
  }

  /** Most texts recur in thousands of alerts, and one copy of each is enough. */
  private static String sharedText(RecordReader record, Map<String, String> texts) {
    return texts.computeIfAbsent(record.text(), Function.identity());
  }
}
