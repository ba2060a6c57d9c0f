package org.netfocal.journal.internal;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.netfocal.api.Page;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.message.Message;
import org.netfocal.journal.internal.log.EmbeddedJournal;
import org.netfocal.journal.internal.log.Retention;
import org.netfocal.testkit.MemoryStore;
import org.netfocal.testkit.TestClock;

/** A journal on a store in memory, which a test can restart. */
public final class Fixture {
  public static final Duration KEPT = Duration.ofDays(30);

  public final MemoryStore store = new MemoryStore();
  public final TestClock clock = new TestClock();
  public EmbeddedJournal journal;

  private final Retention retention;

  public Fixture() {
    this(Long.MAX_VALUE);
  }

  public Fixture(long bytesKept) {
    retention = new Retention(KEPT, bytesKept);
    restart();
  }

  public void restart() {
    journal = new EmbeddedJournal(() -> store, clock, retention, retention, retention);
  }

  public void append(String... texts) {
    journal.append(
        Message.TOPIC,
        Stream.of(texts).map(text -> Message.ofText(Message.Source.SYSLOG, text)).toList());
  }

  /** As {@code id text}, newest first. */
  public List<String> held() {
    return shown(journal.latest(Message.TOPIC, Page.MAX_LIMIT).items());
  }

  public static List<String> shown(List<Entry<Message>> entries) {
    return entries.stream().map(entry -> entry.id() + " " + entry.value().text()).toList();
  }

  public static long figure(List<Figure> figures, String reason) {
    return figures.stream()
        .filter(figure -> reason.equals(figure.labels().get("reason")))
        .mapToLong(Figure::value)
        .sum();
  }
}
