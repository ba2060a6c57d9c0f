package org.netfocal.testkit;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netfocal.api.Page;
import org.netfocal.api.journal.Delivery;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.journal.Journal;
import org.netfocal.api.journal.JournalConsumer;
import org.netfocal.api.journal.Topic;
import org.netfocal.api.store.Batch;
import org.netfocal.api.store.Store;

/** A journal in memory that delivers on the test's own thread, when asked to. */
public final class MemoryJournal implements Journal {
  private final Store store;
  private final Clock clock;
  private final Map<Topic<?>, List<Entry<?>>> topics = new HashMap<>();
  private final Map<String, Integer> cursors = new HashMap<>();

  public MemoryJournal(Store store, Clock clock) {
    this.store = store;
    this.clock = clock;
  }

  @Override
  public synchronized <T> void append(Topic<T> topic, List<T> values, Batch state) {
    store.write(state);
    add(topic, values);
  }

  @Override
  public synchronized <T> Page<Entry<T>> latest(Topic<T> topic, int limit) {
    List<Entry<T>> entries = new ArrayList<>(entries(topic));
    Collections.reverse(entries);
    return new Page<>(entries.size(), entries.stream().limit(limit).toList());
  }

  /** All that the topic holds, oldest first. */
  public synchronized <T> List<T> values(Topic<T> topic) {
    return entries(topic).stream().map(Entry::value).toList();
  }

  /** Gives the consumer all it has not committed, as one delivery. Its exceptions pass. */
  public synchronized <T> void deliver(JournalConsumer<T> consumer) {
    List<Entry<T>> all = entries(consumer.topic());
    int end = all.size();
    List<Entry<T>> due = List.copyOf(all.subList(cursors.getOrDefault(consumer.name(), 0), end));
    if (due.isEmpty()) {
      return;
    }
    List<Runnable> published = new ArrayList<>();
    consumer.consume(
        new Delivery<>() {
          @Override
          public List<Entry<T>> entries() {
            return due;
          }

          @Override
          public <U> void publish(Topic<U> topic, List<U> values) {
            published.add(() -> add(topic, values));
          }

          @Override
          public void commit(Batch state) {
            store.write(state);
            published.forEach(Runnable::run);
            published.clear();
            cursors.put(consumer.name(), end);
          }
        });
    published.forEach(Runnable::run);
    cursors.put(consumer.name(), end);
  }

  private <T> void add(Topic<T> topic, List<T> values) {
    List<Entry<T>> entries = entries(topic);
    values.forEach(value -> entries.add(new Entry<>(entries.size() + 1L, clock.instant(), value)));
  }

  @SuppressWarnings("unchecked") // A topic's list only ever gets values of its type.
  private <T> List<Entry<T>> entries(Topic<T> topic) {
    return (List<Entry<T>>) (List<?>) topics.computeIfAbsent(topic, unused -> new ArrayList<>());
  }
}
