package org.netfocal.gmfhs.internal.view.open;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.security.Caller;
import org.netfocal.api.view.Watch;
import org.netfocal.gmfhs.internal.span.Clearance;

/** Wakes a follower when its sources change, but no more often than the pace allows. */
final class PacedWatch<T> implements Watch<T> {
  private static final Duration LONGEST_WAIT = Duration.ofDays(1);

  private final Watches watches;
  private final Caller caller;
  private final Follower<T> follower;
  private final Interest interest;
  private Optional<T> first = Optional.empty();
  private long notBefore;

  private PacedWatch(Watches watches, Caller caller, Follower<T> follower) {
    this.watches = watches;
    this.caller = caller;
    this.follower = follower;
    this.interest = watches.open().add();
  }

  /** Reads once at once, so that a view that cannot be built is never open. */
  static <T> Watch<T> start(Watches watches, Caller caller, Follower<T> follower) {
    PacedWatch<T> watch = new PacedWatch<>(watches, caller, follower);
    try {
      watch.first = watch.refresh();
      return watch;
    } catch (RuntimeException e) {
      watch.close();
      throw e;
    }
  }

  @Override
  public Optional<T> next(Duration wait) throws InterruptedException {
    long deadline =
        System.nanoTime() + (wait.compareTo(LONGEST_WAIT) < 0 ? wait : LONGEST_WAIT).toNanos();
    Optional<T> news = first;
    first = Optional.empty();
    while (news.isEmpty() && interest.await(notBefore, deadline)) {
      news = refresh();
      if (System.nanoTime() - deadline >= 0) {
        break;
      }
    }
    return news;
  }

  @Override
  public void close() {
    watches.open().remove(interest);
  }

  private Optional<T> refresh() {
    try {
      Clearance clearance = watches.spans().clearance(caller);
      return watches.rodm().get().read(caller, view -> read(view, clearance)).get();
    } catch (RuntimeException e) {
      // The changes were taken, but not told: the next try starts afresh.
      interest.markStale();
      throw e;
    }
  }

  private Supplier<Optional<T>> read(RodmView view, Clearance clearance) {
    long start = System.nanoTime();
    Supplier<Optional<T>> rest =
        follower.read(
            view, clearance, interest.take(), sources -> watches.open().follow(interest, sources));
    long end = System.nanoTime();
    Duration reading = Duration.ofNanos(end - start);
    notBefore = end + watches.pace().restAfter(reading, watches.open().count()).toNanos();
    return rest;
  }
}
