package org.netfocal.intake.internal.snmp;

import java.security.SecureRandom;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.store.Batch;
import org.netfocal.api.store.Store;
import org.netfocal.api.store.Table;
import org.netfocal.formats.record.RecordReader;
import org.netfocal.formats.record.RecordWriter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** This receiver's SNMP identity, to which devices address their informs. Each start is a boot. */
public final class LocalEngine {
  private static final Logger LOG = LoggerFactory.getLogger(LocalEngine.class);

  /** One record: the engine id, then the number of boots. */
  private static final Table TABLE = new Table("intake-snmp-engine", 1);

  private static final byte[] KEY = {0};

  /** RFC 3411's layout for octets that are assigned locally, under no enterprise's number. */
  private static final byte[] ID_PREFIX = {(byte) 0x80, 0, 0, 0, 5};

  private final Store store;
  private final LongSupplier nanoTime;
  private final long started;
  private final byte[] id;
  private final long boots;
  private volatile boolean saved;

  public LocalEngine(Store store) {
    this(store, System::nanoTime);
  }

  LocalEngine(Store store, LongSupplier nanoTime) {
    this.store = store;
    this.nanoTime = nanoTime;
    this.started = nanoTime.getAsLong();
    byte[] record = store.get(TABLE, KEY);
    if (record == null) {
      id = new byte[ID_PREFIX.length + 7];
      new SecureRandom().nextBytes(id);
      System.arraycopy(ID_PREFIX, 0, id, 0, ID_PREFIX.length);
      boots = 1;
    } else {
      RecordReader in = new RecordReader(record);
      id = in.bytes();
      boots = in.unsigned() + 1;
    }
    if (!isDurable()) {
      LOG.warn("SNMPv3 informs go unanswered until the store can be written");
    }
  }

  /**
   * Whether this boot is on record, as it must be before anyone hears of it; if not, tries again.
   */
  boolean isDurable() {
    if (!saved) {
      try {
        store.write(
            new Batch()
                .put(TABLE, KEY, new RecordWriter().bytes(id).unsigned(boots).toByteArray()));
        saved = true;
      } catch (UnavailableException e) {
        return false;
      }
    }
    return true;
  }

  byte[] id() {
    return id.clone();
  }

  boolean is(byte[] engineId) {
    return Arrays.equals(id, engineId);
  }

  long boots() {
    return boots;
  }

  /** Seconds since this boot. */
  long time() {
    return TimeUnit.NANOSECONDS.toSeconds(nanoTime.getAsLong() - started);
  }
}
