package org.netfocal.rodm.internal.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.netfocal.api.rodm.Notification;

/** The notification blocks that wait on each queue object. */
public final class Blocks {
  private final Map<ObjectNode, Deque<Notification>> byQueue = new HashMap<>();
  private int total;

  public int total() {
    return total;
  }

  public int count(ObjectNode queue) {
    Deque<Notification> blocks = byQueue.get(queue);
    return blocks == null ? 0 : blocks.size();
  }

  /** Oldest first. */
  public Stream<Notification> on(ObjectNode queue) {
    Deque<Notification> blocks = byQueue.get(queue);
    return blocks == null ? Stream.empty() : blocks.stream();
  }

  void change(ObjectNode queue, Consumer<Deque<Notification>> change) {
    Deque<Notification> blocks = byQueue.computeIfAbsent(queue, unused -> new ArrayDeque<>());
    int before = blocks.size();
    change.accept(blocks);
    total += blocks.size() - before;
    if (blocks.isEmpty()) {
      byQueue.remove(queue);
    }
  }
}
