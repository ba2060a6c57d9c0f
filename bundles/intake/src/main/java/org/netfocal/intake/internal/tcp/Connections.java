package org.netfocal.intake.internal.tcp;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.netfocal.intake.internal.flow.Arrival;
import org.netfocal.intake.internal.flow.Drop;
import org.netfocal.intake.internal.flow.Drops;

/** The open connections and their limits. All but {@link #count} runs on the one network thread. */
final class Connections {
  final TcpLimits limits;
  final Drops drops;

  private final Consumer<List<Arrival>> sink;
  private final LongSupplier nanoTime;
  private final Set<Connection> open = new LinkedHashSet<>();
  private final AtomicLong deliveries = new AtomicLong();
  private volatile int count;
  private long nanosHeldUp;

  Connections(TcpLimits limits, Consumer<List<Arrival>> sink, Drops drops, LongSupplier nanoTime) {
    this.limits = limits;
    this.sink = sink;
    this.drops = drops;
    this.nanoTime = nanoTime;
  }

  /** At the limit, the oldest connection that has yet to send a message makes way. */
  boolean admit(Connection connection) {
    if (open.size() >= limits.mostConnections()) {
      Optional<Connection> silent = open.stream().filter(Connection::isSilent).findFirst();
      Connection loser = silent.orElse(connection);
      remove(loser);
      loser.cut(Drop.TOO_MANY_CONNECTIONS);
      if (silent.isEmpty()) {
        return false;
      }
    }
    open.add(connection);
    count = open.size();
    return true;
  }

  void remove(Connection connection) {
    open.remove(connection);
    count = open.size();
  }

  /** Waits while the queue is full. No socket is read meanwhile, which is the back-pressure. */
  void deliver(List<Arrival> arrivals) {
    long before = nanoTime.getAsLong();
    sink.accept(arrivals);
    nanosHeldUp += nanoTime.getAsLong() - before;
    deliveries.incrementAndGet();
  }

  /** A clock that stands still while we are not reading, so that no client is blamed for that. */
  long now() {
    return nanoTime.getAsLong() - nanosHeldUp;
  }

  void cutStalled() {
    long began = now() - limits.frameTimeout().toNanos();
    for (Connection connection : List.copyOf(open)) {
      if (connection.inFrameSince(began)) {
        connection.cut(Drop.UNFINISHED_FRAME);
      }
    }
  }

  int count() {
    return count;
  }

  long deliveries() {
    return deliveries.get();
  }
}
