package org.netfocal.journal.internal.log;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.Page;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.journal.Journal;
import org.netfocal.api.journal.Topic;
import org.netfocal.api.store.Batch;
import org.netfocal.api.store.Store;
import org.netfocal.journal.internal.codec.AuditCodec;
import org.netfocal.journal.internal.codec.MessageCodec;
import org.netfocal.journal.internal.codec.ResourceEventCodec;

/** The journal in the embedded store. */
public final class EmbeddedJournal implements Journal {
  private final Supplier<Store> store;
  private final Clock clock;
  private final List<TopicLog<?>> logs;

  /** One lock for all topics, since a commit may span them and ids must follow write order. */
  private final Object writing = new Object();

  public EmbeddedJournal(
      Supplier<Store> store, Clock clock, Retention messages, Retention events, Retention audit) {
    this.store = store;
    this.clock = clock;
    this.logs =
        List.of(
            new TopicLog<>(store, new MessageCodec(), messages),
            new TopicLog<>(store, new ResourceEventCodec(), events),
            new TopicLog<>(store, new AuditCodec(), audit));
  }

  @Override
  public <T> void append(Topic<T> topic, List<T> values, Batch state) {
    Transaction transaction = begin();
    transaction.add(topic, values);
    transaction.commit(state);
  }

  @Override
  public <T> Page<Entry<T>> latest(Topic<T> topic, int limit) {
    return log(topic).before(Long.MAX_VALUE, Page.checkLimit(limit));
  }

  public Transaction begin() {
    return new Transaction();
  }

  /** Values for any topics, which are stored with one write. */
  public final class Transaction {
    private final Map<Topic<?>, Append<?>> appends = new LinkedHashMap<>();

    private Transaction() {}

    @SuppressWarnings("unchecked") // An append is filed under its own topic.
    public <T> void add(Topic<T> topic, List<T> values) {
      ((Append<T>) appends.computeIfAbsent(topic, unused -> new Append<>(log(topic)))).add(values);
    }

    public void commit(Batch state) {
      Batch batch = new Batch().addAll(state);
      if (appends.isEmpty()) {
        store.get().write(batch);
        return;
      }
      synchronized (writing) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        List<Runnable> whenStored = new ArrayList<>();
        appends.values().forEach(append -> whenStored.add(append.stage(batch, now)));
        store.get().write(batch);
        whenStored.forEach(Runnable::run);
      }
    }
  }

  @SuppressWarnings("unchecked") // The topic was just compared.
  public <T> TopicLog<T> log(Topic<T> topic) {
    for (TopicLog<?> log : logs) {
      if (log.codec().topic().equals(topic)) {
        return (TopicLog<T>) log;
      }
    }
    throw new InvalidInputException("the journal has no topic " + topic.name());
  }

  /** Removes what retention no longer keeps. Call it from one thread. */
  public void expire() {
    Instant now = clock.instant();
    for (TopicLog<?> log : logs) {
      TopicLog.Cut cut = log.findCut(now);
      synchronized (writing) {
        log.apply(cut, now);
      }
    }
  }

  public List<Figure> figures() {
    return logs.stream().flatMap(log -> log.figures().stream()).toList();
  }
}
