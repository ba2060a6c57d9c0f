package org.netfocal.rodm.internal.model;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.Recipient;
import org.netfocal.api.rodm.Subscription;
import org.netfocal.api.rodm.Value;

/** Who refers to each method and each queue, so that neither is deleted from under them. */
public final class References {
  /** A notify subfield of one entity. */
  public record Subscribed(Node node, FieldName field) {}

  private final Map<String, Integer> methodUses = new HashMap<>();
  private final Map<String, Set<Subscribed>> byQueue = new HashMap<>();

  /** The name of the recipient's queue object. */
  public static String queueName(Recipient recipient) {
    return recipient.user() + "." + recipient.queue();
  }

  public int usageCount(String method) {
    return methodUses.getOrDefault(method, 0);
  }

  /** Where the queue is subscribed. */
  public List<Subscribed> subscribers(String queueName) {
    return List.copyOf(byQueue.getOrDefault(queueName, Set.of()));
  }

  void replace(Node node, Slot slot, @Nullable Object before, @Nullable Object after) {
    if (before != null) {
      count(node, slot, Stamped.valueOf(before), -1);
    }
    if (after != null) {
      count(node, slot, Stamped.valueOf(after), 1);
    }
  }

  private void count(Node node, Slot slot, Value value, int step) {
    if (value instanceof MethodSpec spec) {
      countUse(spec, step);
    } else if (value instanceof ListValue.Subscriptions list) {
      for (Subscription subscription : list.items()) {
        countUse(subscription.method(), step);
        countSubscriber(
            queueName(subscription.recipient()), new Subscribed(node, slot.field()), step);
      }
    }
  }

  private void countUse(MethodSpec spec, int step) {
    if (!spec.isNull()) {
      methodUses.merge(spec.method(), step, (uses, more) -> uses + more == 0 ? null : uses + more);
    }
  }

  private void countSubscriber(String queue, Subscribed subscribed, int step) {
    Set<Subscribed> subscribers = byQueue.computeIfAbsent(queue, unused -> new LinkedHashSet<>());
    if (step > 0) {
      subscribers.add(subscribed);
    } else {
      subscribers.remove(subscribed);
      if (subscribers.isEmpty()) {
        byQueue.remove(queue);
      }
    }
  }
}
