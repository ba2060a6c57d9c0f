package org.netfocal.security.internal.login;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.netfocal.security.internal.user.PasswordHash;

/**
 * Checks passwords: quickly for a client that has just proved one, slowly for one that guesses.
 *
 * <p>A guesser and the real user can share both name and address, so slowing must neither refuse
 * the right password nor reveal it early. While a name is slowed at an address, each attempt is
 * therefore still checked, and every answer, right or wrong, is held back for the same time.
 */
final class PasswordGuard {
  static final int FREE_FAILURES = 8;
  static final int FREE_NAMES = 20;
  static final int MOST_HELD_PER_NAME = 40;
  static final Duration SHORTEST_HOLD = Duration.ofSeconds(1);
  static final Duration SLOWED_FOR = Duration.ofSeconds(5);
  static final Duration FORGIVEN_AFTER = Duration.ofMinutes(1);
  static final Duration MEMORY = Duration.ofMinutes(5);
  private static final Duration HOLD_PER_RIVAL = Duration.ofMillis(250);
  private static final Duration LONGEST_HOLD = Duration.ofSeconds(3);
  private static final int MOST_HELD = 100;
  private static final int TABLE_SIZE = 10_000;

  /** A verdict, and whether the client is being slowed. */
  record Answer(Verdict verdict, boolean slowed) {}

  /** The recent failures of one name at one address, or the names that failed at one address. */
  private static final class Strikes {
    int count;
    int held;
    Instant latest = Instant.EPOCH;
  }

  /** An attempt that was let in. {@code charged} lists the strikes that it added in advance. */
  private record Ticket(
      CompletableFuture<Verdict> verdict,
      boolean mustHash,
      boolean slowed,
      @Nullable Strikes heldBy,
      Duration hold,
      List<Strikes> charged) {
    static Ticket decided(Verdict verdict, boolean slowed) {
      return new Ticket(
          CompletableFuture.completedFuture(verdict),
          false,
          slowed,
          null,
          Duration.ZERO,
          List.of());
    }
  }

  private final Clock clock;
  private final Pause pause;
  private final HashGate gate;
  private final Fingerprints fingerprints = new Fingerprints();
  private final FadingMap<String, String> rightByLogin;
  private final FadingMap<String, Boolean> knownWrong;
  private final FadingMap<String, Strikes> strikesByLogin;
  private final FadingMap<String, Strikes> strikesByAddress;
  private final Map<String, Ticket> beingHashed = new HashMap<>();
  private final LongAdder hashes = new LongAdder();
  private int held;

  PasswordGuard(Clock clock, Pause pause, int processors) {
    this.clock = clock;
    this.pause = pause;
    gate = new HashGate(processors);
    rightByLogin = new FadingMap<>(TABLE_SIZE, MEMORY, clock);
    knownWrong = new FadingMap<>(TABLE_SIZE, MEMORY, clock);
    strikesByLogin = new FadingMap<>(TABLE_SIZE, FORGIVEN_AFTER, clock);
    strikesByAddress = new FadingMap<>(TABLE_SIZE, FORGIVEN_AFTER, clock);
  }

  Answer check(String userKey, PasswordHash stored, String password, String address) {
    // With the stamp in both, all that is remembered of a user ends when their password is set.
    String login = fingerprints.of(userKey, stored.stamp(), address);
    String attempt = fingerprints.of(login, password);
    Instant arrived = clock.instant();
    Ticket ticket = admit(login, attempt, address);
    try {
      if (ticket.mustHash()) {
        Verdict verdict = Verdict.NOT_CHECKED;
        try {
          verdict = gate.check(ticket.slowed(), () -> hash(stored, password));
        } finally {
          settle(ticket, login, attempt, verdict);
        }
      }
      Verdict verdict = ticket.verdict().join();
      Duration rest = ticket.hold().minus(Duration.between(arrived, clock.instant()));
      if (!ticket.hold().isZero() && !rest.isNegative()) {
        pause.of(Collections.min(List.of(rest, ticket.hold())));
      }
      return new Answer(verdict, ticket.slowed());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new Answer(Verdict.NOT_CHECKED, true);
    } finally {
      release(ticket);
    }
  }

  long hashes() {
    return hashes.sum();
  }

  synchronized void forgetEnded() {
    rightByLogin.forgetEnded();
    knownWrong.forgetEnded();
  }

  private boolean hash(PasswordHash stored, String password) {
    hashes.increment();
    return stored.matches(password);
  }

  private synchronized Ticket admit(String login, String attempt, String address) {
    Strikes own = Objects.requireNonNullElseGet(strikesByLogin.get(login), Strikes::new);
    String right = rightByLogin.get(login);
    boolean ownSlowed = isSlowed(own, FREE_FAILURES);
    if (attempt.equals(right) && !ownSlowed) {
      return Ticket.decided(Verdict.RIGHT, false);
    }
    if (knownWrong.get(attempt) != null) {
      // A script with an old password learns nothing new, so it need not slow the real user.
      own.count = Math.min(own.count + 1, FREE_FAILURES + 1);
      strikesByLogin.put(login, own);
      return Ticket.decided(Verdict.WRONG, own.count > FREE_FAILURES);
    }
    Ticket twin = beingHashed.get(attempt);
    if (twin != null && twin.heldBy() == null) {
      return new Ticket(twin.verdict(), false, twin.slowed(), null, Duration.ZERO, List.of());
    }
    Strikes shared = Objects.requireNonNullElseGet(strikesByAddress.get(address), Strikes::new);
    boolean holds = ownSlowed || isSlowed(shared, FREE_NAMES);
    if (holds && (own.held >= MOST_HELD_PER_NAME || held >= MOST_HELD)) {
      return Ticket.decided(Verdict.NOT_CHECKED, true);
    }
    boolean slowed = holds || own.count >= FREE_FAILURES;
    Duration hold = holds ? hold(own) : Duration.ZERO;

    // Strikes come before the check, or a burst of guesses would all be judged as the first.
    List<Strikes> charged = new ArrayList<>();
    if (twin == null && !attempt.equals(right)) {
      if (own.count == 0) {
        charged.add(strike(strikesByAddress, address, shared));
      }
      charged.add(strike(strikesByLogin, login, own));
    }
    CompletableFuture<Verdict> verdict = twin == null ? new CompletableFuture<>() : twin.verdict();
    if (ownSlowed && right != null) {
      // The hold hides that this took no hash, and a flood cannot crowd out a user who is active.
      verdict.complete(attempt.equals(right) ? Verdict.RIGHT : Verdict.WRONG);
      if (!attempt.equals(right)) {
        knownWrong.put(attempt, true);
      }
    }
    boolean mustHash = twin == null && !verdict.isDone();
    Ticket ticket = new Ticket(verdict, mustHash, slowed, holds ? own : null, hold, charged);
    if (mustHash) {
      beingHashed.put(attempt, ticket);
    }
    return ticket;
  }

  private boolean isSlowed(Strikes strikes, int free) {
    return strikes.count >= free
        && Duration.between(strikes.latest, clock.instant()).abs().compareTo(SLOWED_FOR) < 0;
  }

  /** The more attempts at once, the longer each waits, so that parallel guessing gains little. */
  private Duration hold(Strikes own) {
    Duration hold = SHORTEST_HOLD.plus(HOLD_PER_RIVAL.multipliedBy(own.held));
    own.held++;
    held++;
    return Collections.min(List.of(hold, LONGEST_HOLD));
  }

  private Strikes strike(FadingMap<String, Strikes> table, String key, Strikes strikes) {
    strikes.count++;
    strikes.latest = clock.instant();
    table.put(key, strikes);
    return strikes;
  }

  private synchronized void settle(Ticket ticket, String login, String attempt, Verdict verdict) {
    beingHashed.remove(attempt);
    if (verdict == Verdict.RIGHT) {
      rightByLogin.put(login, attempt);
      if (ticket.heldBy() == null) {
        // It was not slowed when it came, so taking its strikes back leaves things as they were.
        for (Strikes strikes : ticket.charged()) {
          strikes.count--;
          strikes.latest = Instant.EPOCH;
        }
      }
    } else if (verdict == Verdict.WRONG) {
      knownWrong.put(attempt, true);
    }
    ticket.verdict().complete(verdict);
  }

  private synchronized void release(Ticket ticket) {
    Strikes heldBy = ticket.heldBy();
    if (heldBy != null) {
      heldBy.held--;
      held--;
    }
  }
}
