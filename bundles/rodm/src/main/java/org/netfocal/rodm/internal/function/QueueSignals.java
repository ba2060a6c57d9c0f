package org.netfocal.rodm.internal.function;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.rodm.Reason;

/**
 * Tells the readers of a queue when it stops being empty, and counts the blocks that queues drop.
 */
public final class QueueSignals {
  /** Is called under RODM's lock, and so does no more than wake another thread. */
  public interface Waiter {
    void blockArrived();

    default void rodmStopped() {}
  }

  private final Map<String, List<Waiter>> waiters = new HashMap<>();
  private final LongAdder droppedFull = new LongAdder();
  private final LongAdder droppedInactive = new LongAdder();

  /** Returns what cancels the registration. */
  public synchronized Runnable register(String queue, Waiter waiter) {
    waiters.computeIfAbsent(queue, unused -> new ArrayList<>()).add(waiter);
    return () -> cancel(queue, waiter);
  }

  public synchronized void stop() {
    waiters.values().forEach(list -> list.forEach(Waiter::rodmStopped));
    waiters.clear();
  }

  public List<Figure> figures() {
    return List.of(
        Figure.dropped("queue_full", droppedFull.sum()),
        Figure.dropped("queue_inactive", droppedInactive.sum()));
  }

  synchronized void signal(String queue) {
    waiters.getOrDefault(queue, List.of()).forEach(Waiter::blockArrived);
  }

  void countDrop(Reason reason) {
    (reason == Reason.QUEUE_FULL ? droppedFull : droppedInactive).increment();
  }

  private synchronized void cancel(String queue, Waiter waiter) {
    waiters.computeIfPresent(
        queue, (unused, list) -> list.remove(waiter) && list.isEmpty() ? null : list);
  }
}
