package org.netfocal.security.internal.login;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A map whose entries end some time after they were put, or sooner if it is full. Not thread-safe.
 */
final class FadingMap<K, V> {
  private record Timed<V>(V value, Instant end) {}

  private final int capacity;
  private final Duration lifetime;
  private final Clock clock;
  private final Map<K, Timed<V>> oldestFirst = new LinkedHashMap<>();

  FadingMap(int capacity, Duration lifetime, Clock clock) {
    this.capacity = capacity;
    this.lifetime = lifetime;
    this.clock = clock;
  }

  @Nullable V get(K key) {
    Timed<V> entry = oldestFirst.get(key);
    return entry != null && clock.instant().isBefore(entry.end()) ? entry.value() : null;
  }

  void put(K key, V value) {
    oldestFirst.remove(key);
    oldestFirst.put(key, new Timed<>(value, clock.instant().plus(lifetime)));
    if (oldestFirst.size() > capacity) {
      oldestFirst.remove(oldestFirst.keySet().iterator().next());
    }
  }

  void remove(K key) {
    oldestFirst.remove(key);
  }

  /** The keys of the live entries that pass the test, oldest first. */
  List<K> keys(Predicate<V> test) {
    forgetEnded();
    return oldestFirst.entrySet().stream()
        .filter(entry -> test.test(entry.getValue().value()))
        .map(Map.Entry::getKey)
        .toList();
  }

  int size() {
    forgetEnded();
    return oldestFirst.size();
  }

  void forgetEnded() {
    Instant now = clock.instant();
    oldestFirst.values().removeIf(entry -> !now.isBefore(entry.end()));
  }
}
