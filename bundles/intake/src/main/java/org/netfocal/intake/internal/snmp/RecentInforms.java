package org.netfocal.intake.internal.snmp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.netfocal.api.store.Batch;
import org.netfocal.api.store.Store;
import org.netfocal.api.store.Table;
import org.netfocal.formats.record.RecordReader;
import org.netfocal.formats.record.RecordWriter;
import org.netfocal.intake.internal.flow.Sender;

/**
 * Tells a retransmitted inform from a new one. Each is stored with its message, so this also knows
 * one whose answer was lost in a crash.
 */
final class RecentInforms {
  /** A digest of the sender and the inform, to the second of its receipt. */
  private static final Table TABLE = new Table("intake-informs", 1);

  private static final int MOST_REMEMBERED = 50_000;
  private static final long SECONDS_REMEMBERED = Duration.ofMinutes(10).toSeconds();

  private final LinkedHashMap<UUID, Long> oldestFirst = new LinkedHashMap<>();
  private final MessageDigest digest = Auth.SHA_256.newDigest();

  RecentInforms(Store store) {
    Map<UUID, Long> stored = new HashMap<>();
    store.scan(
        TABLE,
        new byte[0],
        (key, value) -> {
          stored.put(id(key), new RecordReader(value).signed());
          return true;
        });
    stored.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .forEachOrdered(entry -> oldestFirst.put(entry.getKey(), entry.getValue()));
  }

  /** Whether the inform is new. If so it is noted in the batch, which must be stored with it. */
  boolean isNew(Sender sender, byte[] pdu, Instant received, Batch state) {
    long now = received.getEpochSecond();
    digest.update((sender.host() + " " + sender.address().getPort()).getBytes(UTF_8));
    UUID id = id(digest.digest(pdu));
    Long seen = oldestFirst.get(id);
    if (seen != null && now - seen <= SECONDS_REMEMBERED) {
      return false;
    }
    forgetOld(now, state);
    oldestFirst.put(id, now);
    state.put(TABLE, key(id), new RecordWriter().signed(now).toByteArray());
    return true;
  }

  private void forgetOld(long now, Batch state) {
    var entries = oldestFirst.entrySet().iterator();
    while (entries.hasNext()) {
      var oldest = entries.next();
      if (oldestFirst.size() < MOST_REMEMBERED && now - oldest.getValue() <= SECONDS_REMEMBERED) {
        return;
      }
      state.delete(TABLE, key(oldest.getKey()));
      entries.remove();
    }
  }

  private static UUID id(byte[] bytes) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    return new UUID(buffer.getLong(), buffer.getLong());
  }

  private static byte[] key(UUID id) {
    return ByteBuffer.allocate(16)
        .putLong(id.getMostSignificantBits())
        .putLong(id.getLeastSignificantBits())
        .array();
  }
}
