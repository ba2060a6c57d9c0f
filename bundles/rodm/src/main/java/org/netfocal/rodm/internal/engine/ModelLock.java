package org.netfocal.rodm.internal.engine;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmUnavailableException;
import org.netfocal.rodm.internal.function.MethodWatch;

/** Admits many readers or one writer, and refuses to wait behind a method that is overdue. */
final class ModelLock {
  /** The lock was not taken, and so nothing was done. */
  static final class HeldByMethod extends RodmUnavailableException {
    private static final long serialVersionUID = 1L;

    HeldByMethod(String problem) {
      super(Reason.TRANSACTION_FAILED, problem);
    }
  }

  private static final long MILLIS_BETWEEN_LOOKS = 500;

  private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
  private final MethodWatch watch;

  ModelLock(MethodWatch watch) {
    this.watch = watch;
  }

  boolean isWritingHere() {
    return lock.isWriteLockedByCurrentThread();
  }

  boolean isHeldHere() {
    return isWritingHere() || lock.getReadHoldCount() > 0;
  }

  void beginRead() {
    acquire(lock.readLock());
  }

  void endRead() {
    lock.readLock().unlock();
  }

  /** A patient writer, for which nobody waits, outwaits even an overdue method. */
  void beginWrite(boolean patient) {
    if (lock.getReadHoldCount() > 0 && !isWritingHere()) {
      throw new RodmException(Reason.NOT_ALLOWED_HERE, "a write cannot begin inside a read");
    }
    if (patient) {
      lock.writeLock().lock();
    } else {
      acquire(lock.writeLock());
    }
  }

  void endWrite() {
    lock.writeLock().unlock();
  }

  /** Like {@link Lock#lock}, it leaves an interrupt for the caller to find. */
  private void acquire(Lock wanted) {
    boolean interrupted = false;
    try {
      for (long wait = 0; ; wait = MILLIS_BETWEEN_LOOKS) {
        try {
          if (wanted.tryLock(wait, TimeUnit.MILLISECONDS)) {
            return;
          }
          Optional<String> overdue = watch.check();
          if (overdue.isPresent()) {
            throw new HeldByMethod(overdue.get());
          }
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
