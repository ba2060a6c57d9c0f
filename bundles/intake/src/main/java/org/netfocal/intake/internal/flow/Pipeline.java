package org.netfocal.intake.internal.flow;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.journal.Journal;
import org.netfocal.api.message.Message;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Carries one kind of input from its sockets to the journal, on a thread of its own, so that a
 * receiver never waits for decoding or for the disk. While the journal refuses, it holds its batch
 * and tries again.
 */
public final class Pipeline {
  private static final Logger LOG = LoggerFactory.getLogger(Pipeline.class);
  private static final long RETRY_PAUSE = TimeUnit.MILLISECONDS.toNanos(100);
  private static final int RETRIES_WHEN_STOPPING = 30;

  /**
   * After a small batch, a pause lets the next grow. A write costs the same for one as for many.
   */
  private static final long GATHERING_PAUSE = TimeUnit.MILLISECONDS.toNanos(1);

  private static final int SMALL_BATCH = 256;
  private static final long LONGEST_GIVING_WAY = TimeUnit.MILLISECONDS.toNanos(100);

  private final String name;
  private final Backlog backlog;
  private final Decoder decoder;
  private final Supplier<Journal> journal;
  private final Drops drops;
  private final Clock clock;
  private final Thread thread;
  private final AtomicLong stored = new AtomicLong();
  private volatile @Nullable String problem;
  private volatile boolean stopping;
  private BooleanSupplier socketIsBehind = () -> false;
  private int retriesLeft = RETRIES_WHEN_STOPPING;

  public Pipeline(
      String name,
      long capacityBytes,
      Decoder decoder,
      Supplier<Journal> journal,
      Drops drops,
      Clock clock) {
    this.name = name;
    this.backlog = new Backlog(capacityBytes);
    this.decoder = decoder;
    this.journal = journal;
    this.drops = drops;
    this.clock = clock;
    this.thread = new Thread(this::run, "netfocal-intake-" + name);
    thread.setDaemon(true);
  }

  /** Starts; {@code socketIsBehind} tells when the receiver needs the processors more than this. */
  public void start(BooleanSupplier socketIsBehind) {
    this.socketIsBehind = socketIsBehind;
    thread.start();
  }

  /** For datagrams, whose senders cannot be slowed: what does not fit is dropped. */
  public void offer(List<Arrival> arrivals) {
    drops.add(Drop.QUEUE_FULL, backlog.offer(arrivals), name);
  }

  /** For streams: waits for room, which slows the sender. */
  public void put(List<Arrival> arrivals) {
    try {
      backlog.put(arrivals);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      drops.add(Drop.STOPPED, arrivals.size(), name);
    }
  }

  /** Why nothing is being stored now. */
  public Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  public List<Figure> figures() {
    return List.of(
        messagesFigure(name, stored.get()),
        Figure.gauge("queued_bytes", "Bytes that wait for the journal", backlog.bytes())
            .with("source", name));
  }

  /** The counter that every source of messages shares. */
  public static Figure messagesFigure(String source, long count) {
    return Figure.counter("messages", "Messages written to the journal", count)
        .with("source", source);
  }

  /**
   * Ends the patience with a journal that refuses, so that no caller of {@link #put} waits for
   * ever.
   */
  public void prepareToStop() {
    stopping = true;
  }

  /** Returns once all that was queued has been stored, or counted as dropped. */
  public void stop() throws InterruptedException {
    stopping = true;
    backlog.close();
    thread.join();
  }

  private void run() {
    try {
      for (List<Arrival> batch = backlog.take(); !batch.isEmpty(); batch = backlog.take()) {
        carry(batch);
        giveWay();
        if (batch.size() < SMALL_BATCH) {
          LockSupport.parkNanos(GATHERING_PAUSE);
        }
      }
    } catch (InterruptedException e) {
      problem = "the " + name + " thread was interrupted; restart the intake bundle";
      backlog.close();
    } catch (RuntimeException | Error e) {
      problem = "the " + name + " thread failed with " + e + "; restart the intake bundle";
      backlog.close();
      throw e;
    }
  }

  /**
   * A socket holds a tenth of a second of a storm and the queue holds seconds. Java has no thread
   * priorities on Linux, so this rests, and all that follows it, until the socket is empty.
   */
  private void giveWay() {
    long began = System.nanoTime();
    while (socketIsBehind.getAsBoolean()
        && backlog.hasAmpleRoom()
        && System.nanoTime() - began < LONGEST_GIVING_WAY) {
      LockSupport.parkNanos(GATHERING_PAUSE);
    }
  }

  private void carry(List<Arrival> batch) {
    Work work = Work.empty();
    Instant received = clock.instant();
    for (Arrival arrival : batch) {
      try {
        decoder.decode(arrival, received, work);
      } catch (RuntimeException e) {
        if (drops.count(Drop.INTERNAL_ERROR) == 0) {
          LOG.error("Failed to decode input from {}", arrival.sender().host(), e);
        }
        drops.add(Drop.INTERNAL_ERROR, arrival.sender().host());
      }
    }
    if (work.messages().isEmpty() || store(work)) {
      work.answers().forEach(Runnable::run);
    }
  }

  private boolean store(Work work) {
    while (retriesLeft > 0) {
      try {
        journal.get().append(Message.TOPIC, work.messages(), work.state());
        stored.addAndGet(work.messages().size());
        if (problem != null) {
          LOG.info("The journal takes {} input again", name);
          problem = null;
        }
        return true;
      } catch (RuntimeException e) {
        if (problem == null) {
          LOG.warn("Holding {} input until the journal takes it: {}", name, e.toString());
        }
        problem = "input is being held, because " + e.getMessage();
        retriesLeft -= stopping ? 1 : 0;
        LockSupport.parkNanos(RETRY_PAUSE);
      }
    }
    drops.add(Drop.STOPPED, work.messages().size(), name);
    return false;
  }
}
