package org.netfocal.security.internal.audit;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.netfocal.api.Page;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.journal.Entry;
import org.netfocal.api.journal.Journal;
import org.netfocal.api.security.AuditRecord;
import org.netfocal.api.security.AuditTrail;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.api.security.Role;
import org.netfocal.api.store.Batch;
import org.netfocal.formats.display.Display;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The authority check, and the trail of changes and refusals in the journal. */
public final class AuditLog implements Authority, AuditTrail {
  static final int MOST_HELD = 10_000;
  static final int LONGEST_ACTION = 2_000;

  /** For each user, so that one who may change nothing cannot push changes out of the trail. */
  static final int MOST_REFUSALS_A_MINUTE = 100;

  private static final Logger LOG = LoggerFactory.getLogger(AuditLog.class);

  private final Supplier<Journal> journal;
  private final Clock clock;
  private final List<AuditRecord> held = new ArrayList<>();
  private final Map<String, Integer> refusalsThisMinute = new HashMap<>();
  private Instant minute = Instant.MIN;
  private final AtomicInteger heldCount = new AtomicInteger();
  private final LongAdder refusals = new LongAdder();
  private final LongAdder lost = new LongAdder();
  private final LongAdder unrecordedRefusals = new LongAdder();

  public AuditLog(Supplier<Journal> journal, Clock clock) {
    this.journal = journal;
    this.clock = clock;
  }

  @Override
  public void require(Caller caller, Role role, String action) {
    if (!caller.role().includes(role)) {
      refusals.increment();
      refused(caller.name(), caller.origin(), action);
      throw new NotAuthorizedException(caller, role, action);
    }
  }

  @Override
  public void audit(Caller caller, String change) {
    if (!caller.isComponent()) {
      add(new AuditRecord(caller.name(), caller.origin(), clip(change), true));
    }
  }

  @Override
  public Page<Entry<AuditRecord>> latest(Caller caller, int limit) {
    require(caller, Role.ADMIN, "read the audit trail");
    writeHeld();
    return journal.get().latest(AuditRecord.TOPIC, Page.checkLimit(limit));
  }

  /** Records that something was refused. */
  public synchronized void refused(String user, String origin, String action) {
    Instant now = clock.instant().truncatedTo(ChronoUnit.MINUTES);
    if (!now.equals(minute)) {
      minute = now;
      refusalsThisMinute.clear();
    }
    if (refusalsThisMinute.merge(user, 1, Integer::sum) > MOST_REFUSALS_A_MINUTE) {
      unrecordedRefusals.increment();
    } else {
      add(new AuditRecord(user, origin, clip(action), false));
    }
  }

  /**
   * Stores a change together with its record.
   *
   * @throws UnavailableException if neither was stored
   */
  public synchronized void commit(Caller caller, String change, Batch state) {
    append(List.of(new AuditRecord(caller.name(), caller.origin(), change, true)), state);
  }

  /** Writes the record, or holds it until the journal takes records again. */
  public synchronized void add(AuditRecord record) {
    try {
      append(List.of(record), new Batch());
    } catch (RuntimeException journalIsAway) {
      if (held.size() < MOST_HELD) {
        // The journal will stamp it with the time of writing, which is not when it happened.
        String action = record.action() + " (at " + Display.time(clock.instant()) + ")";
        held.add(new AuditRecord(record.user(), record.origin(), action, record.done()));
        heldCount.set(held.size());
      } else {
        lost.increment();
        log(record);
      }
    }
  }

  /** Writes what is held, if the journal takes it now. */
  public synchronized void writeHeld() {
    try {
      if (!held.isEmpty()) {
        append(List.of(), new Batch());
      }
    } catch (RuntimeException journalIsAway) {
      LOG.debug("{} audit records still wait for the journal", held.size(), journalIsAway);
    }
  }

  /** Leaves in the appliance's log whatever the journal cannot take before this component stops. */
  public synchronized void close() {
    writeHeld();
    held.forEach(AuditLog::log);
  }

  public List<Figure> figures() {
    return List.of(
        Figure.counter("refusals", "Requests refused for lack of a role", refusals.sum()),
        Figure.gauge("audit_held", "Audit records that wait for the journal", heldCount.get()),
        Figure.dropped("audit_backlog_full", lost.sum()),
        Figure.dropped("audit_refusal_rate", unrecordedRefusals.sum()));
  }

  private void append(List<AuditRecord> records, Batch state) {
    Journal current = journal.get();
    current.append(
        AuditRecord.TOPIC, Stream.concat(held.stream(), records.stream()).toList(), state);
    held.clear();
    heldCount.set(0);
  }

  private static String clip(String action) {
    return action.length() <= LONGEST_ACTION ? action : action.substring(0, LONGEST_ACTION) + "...";
  }

  private static void log(AuditRecord record) {
    LOG.warn("The journal could not take {}", Display.printable(record.toString()));
  }
}
