package org.netfocal.intake.internal.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Arrivals that wait for the journal, bounded by their bytes. */
final class Backlog {
  private static final int MOST_IN_A_BATCH = 4096;
  private static final int MOST_BYTES_IN_A_BATCH = 1 << 20;

  private final long capacity;
  private final Deque<Arrival> arrivals = new ArrayDeque<>();
  private volatile long bytes;
  private boolean closed;

  Backlog(long capacity) {
    this.capacity = capacity;
  }

  /** Adds those that fit, and returns the number that did not. */
  synchronized int offer(List<Arrival> offered) {
    int refused = 0;
    long held = bytes;
    for (Arrival arrival : offered) {
      if (held >= capacity || closed) {
        refused++;
      } else {
        arrivals.add(arrival);
        held += arrival.weight();
      }
    }
    bytes = held;
    notifyAll();
    return refused;
  }

  /** Waits for room, then adds them all. */
  synchronized void put(List<Arrival> more) throws InterruptedException {
    while (bytes >= capacity && !closed) {
      wait();
    }
    long held = bytes;
    for (Arrival arrival : more) {
      arrivals.add(arrival);
      held += arrival.weight();
    }
    bytes = held;
    notifyAll();
  }

  /** Waits for the next batch. It is empty only when this is closed and drained. */
  synchronized List<Arrival> take() throws InterruptedException {
    while (arrivals.isEmpty() && !closed) {
      wait();
    }
    List<Arrival> batch = new ArrayList<>(Math.min(arrivals.size(), MOST_IN_A_BATCH));
    long taken = 0;
    while (!arrivals.isEmpty() && batch.size() < MOST_IN_A_BATCH && taken < MOST_BYTES_IN_A_BATCH) {
      Arrival arrival = arrivals.remove();
      batch.add(arrival);
      taken += arrival.weight();
    }
    bytes = bytes - taken;
    notifyAll();
    return batch;
  }

  boolean hasAmpleRoom() {
    return bytes < capacity / 4 * 3;
  }

  long bytes() {
    return bytes;
  }

  synchronized void close() {
    closed = true;
    notifyAll();
  }
}
