package org.netfocal.journal.internal.consume;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.journal.Delivery;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.journal.JournalConsumer;
import org.netfocal.api.journal.Topic;
import org.netfocal.api.store.Batch;
import org.netfocal.api.store.Store;
import org.netfocal.api.store.Table;
import org.netfocal.formats.record.Keys;
import org.netfocal.journal.internal.log.EmbeddedJournal;
import org.netfocal.journal.internal.log.TopicLog;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One consumer's place in its topic, and the rules for moving it. One thread steps it. */
public final class Subscription<T> {
  /** What a step came to. */
  public enum Step {
    DELIVERED,
    IDLE,
    /** It failed, and should be tried again after a pause. */
    WAITING
  }

  static final int ATTEMPTS_BEFORE_SKIP = 3;

  private static final Logger LOG = LoggerFactory.getLogger(Subscription.class);
  private static final Table CURSORS = new Table("journal-cursors", 1);
  private static final int MOST_ENTRIES = 4096;
  private static final long NOT_LOADED = -1;

  private final Supplier<Store> store;
  private final EmbeddedJournal journal;
  private final JournalConsumer<T> consumer;
  private final Predicate<Throwable> passes;
  private final String name;
  private final TopicLog<T> log;
  private final byte[] cursorKey;
  private final LongAdder expired = new LongAdder();
  private final LongAdder skipped = new LongAdder();

  private volatile long cursor = NOT_LOADED;
  private volatile long backlogEnd = Long.MAX_VALUE;
  private volatile @Nullable String obstacle;
  private long singlyUpTo;
  private int failures;
  private boolean closed;

  /** {@code passes} knows the container's own signs of a service that is briefly away. */
  public Subscription(
      Supplier<Store> store,
      EmbeddedJournal journal,
      JournalConsumer<T> consumer,
      Predicate<Throwable> passes) {
    this.store = store;
    this.journal = journal;
    this.consumer = consumer;
    this.passes = passes;
    this.name = consumer.name();
    this.log = journal.log(consumer.topic());
    this.cursorKey = Keys.of(consumer.topic().name() + "/" + name);
  }

  public String name() {
    return name;
  }

  /** Delivers what is due, once. */
  public Step step() {
    try {
      if (cursor == NOT_LOADED) {
        byte[] stored = store.get().get(CURSORS, cursorKey);
        cursor = stored == null ? log.extent().firstId() - 1 : Keys.toLong(stored);
        backlogEnd = log.extent().lastId();
      }
      Step step = deliverNext();
      obstacle = null;
      return step;
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      String reason = e instanceof NetFocalException ? e.getMessage() : e.toString();
      if (!Objects.equals(reason, obstacle)) {
        LOG.warn("Journal consumer {} is waiting: {}", name, reason);
      }
      obstacle = reason;
      return Step.WAITING;
    }
  }

  private Step deliverNext() {
    long lastExpired = log.extent().firstId() - 1;
    if (cursor < lastExpired) {
      passOver(lastExpired);
    }
    List<Entry<T>> entries = log.after(cursor, cursor < singlyUpTo ? 1 : MOST_ENTRIES);
    if (entries.isEmpty()) {
      return Step.IDLE;
    }
    if (entries.get(0).id() > cursor + 1) {
      passOver(entries.get(0).id() - 1);
    }
    Attempt attempt = new Attempt(entries);
    try {
      consumer.consume(attempt);
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      if (attempt.refusal == null && !(e instanceof UnavailableException) && !passes.test(e)) {
        return failed(attempt, e);
      }
      throw e;
    }
    if (attempt.refusal != null) {
      throw attempt.refusal;
    }
    if (!attempt.committed) {
      attempt.commit(new Batch());
    }
    failures = 0;
    return Step.DELIVERED;
  }

  private void passOver(long lastExpired) {
    long missed = lastExpired - cursor;
    commit(journal.begin(), new Batch(), lastExpired);
    expired.add(missed);
    LOG.warn("Retention removed {} entries before journal consumer {} saw them", missed, name);
  }

  /** Narrows a failure down to one entry, and gives up on that entry alone. */
  private Step failed(Attempt attempt, Throwable cause) {
    if (attempt.committed) {
      LOG.error("Journal consumer {} failed after its commit", name, cause);
    } else if (attempt.entries.size() > 1) {
      singlyUpTo = attempt.lastId();
    } else if (++failures < ATTEMPTS_BEFORE_SKIP) {
      return Step.WAITING;
    } else {
      commit(journal.begin(), new Batch(), attempt.lastId());
      failures = 0;
      skipped.increment();
      LOG.error("Journal consumer {} cannot handle entry {}; skipped", name, cursor, cause);
    }
    return Step.DELIVERED;
  }

  private synchronized void commit(EmbeddedJournal.Transaction published, Batch state, long id) {
    if (closed) {
      throw new UnavailableException("it was withdrawn, and its successor takes over");
    }
    published.commit(new Batch().addAll(state).put(CURSORS, cursorKey, Keys.of(id)));
    cursor = id;
  }

  /** After this returns, no commit succeeds, so a successor can safely read the stored state. */
  public synchronized void close() {
    closed = true;
  }

  /** Waits for an entry that has not been delivered. */
  void awaitEntry(Duration wait) throws InterruptedException {
    log.awaitAfter(cursor, wait);
  }

  /** Until the backlog that it started with is done, what the consumer shows is out of date. */
  public Optional<String> problem() {
    if (cursor >= backlogEnd) {
      return Optional.empty();
    }
    String reason = obstacle;
    return Optional.of(name + " is catching up" + (reason == null ? "" : ", but " + reason));
  }

  public List<Figure> figures() {
    long lag = cursor == NOT_LOADED ? 0 : Math.max(0, log.extent().lastId() - cursor);
    return Stream.of(
            Figure.gauge("consumer_lag", "Entries that a consumer has yet to handle", lag),
            Figure.dropped("expired_unread", expired.sum()),
            Figure.dropped("consumer_failed", skipped.sum()))
        .map(figure -> figure.with("consumer", name))
        .toList();
  }

  private final class Attempt implements Delivery<T> {
    private final List<Entry<T>> entries;
    private final EmbeddedJournal.Transaction published = journal.begin();
    private boolean committed;
    private @Nullable RuntimeException refusal;

    Attempt(List<Entry<T>> entries) {
      this.entries = Collections.unmodifiableList(entries);
    }

    long lastId() {
      return entries.get(entries.size() - 1).id();
    }

    @Override
    public List<Entry<T>> entries() {
      return entries;
    }

    @Override
    public <U> void publish(Topic<U> topic, List<U> values) {
      published.add(topic, values);
    }

    @Override
    public void commit(Batch state) {
      if (committed) {
        throw new IllegalStateException("a delivery is committed once");
      }
      try {
        Subscription.this.commit(published, state, lastId());
        committed = true;
        refusal = null;
      } catch (RuntimeException e) {
        // Kept, so that a consumer that wraps or swallows it cannot cause an entry to be skipped.
        refusal = e;
        throw e;
      }
    }
  }
}
