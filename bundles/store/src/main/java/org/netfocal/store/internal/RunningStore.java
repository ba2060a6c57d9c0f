package org.netfocal.store.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.netfocal.api.appliance.Installation;
import org.netfocal.api.appliance.Setting;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The store of an installation, with the threads that keep it synced and small. */
public final class RunningStore implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(RunningStore.class);
  private static final long RECLAIM_MILLIS = 60_000;

  private final RocksStore store;

  /** Two threads, so that a long compaction never delays a sync. */
  private final ScheduledExecutorService threads =
      Executors.newScheduledThreadPool(2, task -> new Thread(task, "netfocal-store"));

  public RunningStore(Installation installation, String syncMillis, String reserveMegabytes)
      throws IOException {
    this(
        installation.dataDirectory().resolve("store"),
        new Setting("store", "syncMillis", syncMillis).number(1, 3_600_000),
        new Setting("store", "reserveMegabytes", reserveMegabytes).number(1, 1 << 30));
  }

  public RunningStore(Path directory, int syncMillis, int reserveMegabytes) throws IOException {
    File disk = Files.createDirectories(directory).toFile();
    store = new RocksStore(directory, disk::getUsableSpace, (long) reserveMegabytes << 20);
    every(syncMillis, store::maintain);
    every(RECLAIM_MILLIS, store::reclaim);
  }

  public RocksStore store() {
    return store;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
  private void every(long millis, Runnable task) {
    Runnable guarded =
        () -> {
          try {
            task.run();
          } catch (RuntimeException e) {
            LOG.warn("Store upkeep failed: {}", e.getMessage());
          }
        };
    threads.scheduleWithFixedDelay(guarded, millis, millis, TimeUnit.MILLISECONDS);
  }

  @Override
  public void close() {
    threads.shutdown();
    store.close();
  }
}
