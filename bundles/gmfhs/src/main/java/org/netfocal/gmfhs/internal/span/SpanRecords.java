package org.netfocal.gmfhs.internal.span;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.netfocal.api.store.Batch;
import org.netfocal.api.store.Store;
import org.netfocal.api.store.Table;
import org.netfocal.api.view.SpanProfile;
import org.netfocal.api.view.SpanProfile.Grant;
import org.netfocal.formats.record.Keys;
import org.netfocal.formats.record.RecordReader;
import org.netfocal.formats.record.RecordWriter;

/** How span of control is stored: the switch, the table and each profile under a key of its own. */
final class SpanRecords {
  private static final Table TABLE = new Table("gmfhs-spans", 1);
  private static final String ENABLED = "enabled";
  private static final String SPAN_TABLE = "table";
  private static final String USER = "user ";

  /** All that is stored. The profiles are by user. */
  record Stored(boolean enabled, SpanTable table, Map<String, SpanProfile> profiles) {}

  private SpanRecords() {}

  static Stored read(Store store) {
    byte[] table = store.get(TABLE, Keys.of(SPAN_TABLE));
    return new Stored(
        isEnabled(store), table == null ? SpanTable.EMPTY : table(table), profiles(store));
  }

  private static boolean isEnabled(Store store) {
    return store.get(TABLE, Keys.of(ENABLED)) != null;
  }

  static Batch enabled(boolean enabled) {
    byte[] key = Keys.of(ENABLED);
    return enabled ? new Batch().put(TABLE, key, new byte[] {1}) : new Batch().delete(TABLE, key);
  }

  static Batch of(SpanTable table) {
    RecordWriter record = new RecordWriter();
    write(record, table.resources());
    write(record, table.views());
    return new Batch().put(TABLE, Keys.of(SPAN_TABLE), record.toByteArray());
  }

  static Batch of(SpanProfile profile) {
    RecordWriter record = new RecordWriter();
    record.text(profile.user()).text(profile.control().name()).text(profile.ngmfvspn());
    for (Grant grant : profile.spans()) {
      record.text(grant.span()).text(grant.access().name()).octet(grant.started() ? 1 : 0);
    }
    return new Batch().put(TABLE, Keys.of(USER + profile.user()), record.toByteArray());
  }

  static Batch without(SpanProfile profile) {
    return new Batch().delete(TABLE, Keys.of(USER + profile.user()));
  }

  private static void write(RecordWriter record, Map<String, Identifiers> bySpan) {
    record.unsigned(bySpan.size());
    bySpan.forEach(
        (span, identifiers) -> {
          record.text(span).unsigned(identifiers.all().size());
          for (Identifier identifier : identifiers.all()) {
            record.text(identifier.pattern()).unsigned(identifier.exclusions().size());
            identifier.exclusions().forEach(record::text);
          }
        });
  }

  private static SpanTable table(byte[] bytes) {
    RecordReader record = new RecordReader(bytes);
    return new SpanTable(bySpan(record), bySpan(record));
  }

  private static Map<String, Identifiers> bySpan(RecordReader record) {
    Map<String, Identifiers> bySpan = new HashMap<>();
    for (int left = record.count(); left > 0; left--) {
      String span = record.text();
      Supplier<Identifier> one = () -> new Identifier(record.text(), list(record, record::text));
      bySpan.put(span, new Identifiers(list(record, one)));
    }
    return bySpan;
  }

  private static <T> List<T> list(RecordReader record, Supplier<T> item) {
    return IntStream.range(0, record.count()).mapToObj(index -> item.get()).toList();
  }

  /** Their keys sort after the other two. */
  private static Map<String, SpanProfile> profiles(Store store) {
    Map<String, SpanProfile> profiles = new TreeMap<>();
    store.scan(
        TABLE,
        Keys.of(USER),
        (key, value) -> {
          SpanProfile profile = profile(new RecordReader(value));
          profiles.put(profile.user(), profile);
          return true;
        });
    return profiles;
  }

  private static SpanProfile profile(RecordReader record) {
    String user = record.text();
    SpanProfile.Control control = SpanProfile.Control.parse(record.text());
    String ngmfvspn = record.text();
    List<Grant> grants = new ArrayList<>();
    while (record.hasMore()) {
      grants.add(
          new Grant(record.text(), SpanProfile.Access.parse(record.text()), record.octet() == 1));
    }
    return new SpanProfile(user, control, ngmfvspn, grants);
  }
}
