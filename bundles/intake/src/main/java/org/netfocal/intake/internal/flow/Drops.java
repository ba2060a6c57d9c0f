package org.netfocal.intake.internal.flow;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.netfocal.api.appliance.Figure;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Counts drops, and logs who caused them, once a minute for each reason. Safe for any thread. */
public final class Drops {
  private static final Logger LOG = LoggerFactory.getLogger(Drops.class);
  private static final long LOG_INTERVAL = TimeUnit.MINUTES.toNanos(1);

  private final Map<Drop, AtomicLong> counts = new EnumMap<>(Drop.class);
  private final Map<Drop, AtomicLong> nextLog = new EnumMap<>(Drop.class);

  public Drops() {
    for (Drop drop : Drop.values()) {
      counts.put(drop, new AtomicLong());
      nextLog.put(drop, new AtomicLong(System.nanoTime()));
    }
  }

  public void add(Drop drop, String from) {
    add(drop, 1, from);
  }

  public void add(Drop drop, long count, String from) {
    if (count <= 0) {
      return;
    }
    long total = requireNonNull(counts.get(drop)).addAndGet(count);
    AtomicLong next = requireNonNull(nextLog.get(drop));
    long due = next.get();
    long now = System.nanoTime();
    if (now - due >= 0 && next.compareAndSet(due, now + LOG_INTERVAL)) {
      LOG.warn("Dropped input from {}: {} ({} so far)", from, drop.reason(), total);
    }
  }

  public long count(Drop drop) {
    return requireNonNull(counts.get(drop)).get();
  }

  public List<Figure> figures() {
    return Stream.of(Drop.values())
        .map(drop -> Figure.dropped(drop.reason(), count(drop)))
        .toList();
  }
}
