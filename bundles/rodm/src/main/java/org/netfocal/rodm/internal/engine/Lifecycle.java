package org.netfocal.rodm.internal.engine;

import org.netfocal.api.NetFocalException;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.store.Store;
import org.netfocal.rodm.internal.function.Actor;
import org.netfocal.rodm.internal.function.Environment;
import org.netfocal.rodm.internal.function.Users;
import org.netfocal.rodm.internal.log.LogRecord;
import org.netfocal.rodm.internal.model.ColdModel;
import org.netfocal.rodm.internal.model.Model;
import org.netfocal.rodm.internal.storage.ModelReader;
import org.netfocal.rodm.internal.storage.ModelWriter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts and stops RODM, one request at a time. */
final class Lifecycle {
  private static final Logger LOG = LoggerFactory.getLogger(Lifecycle.class);
  private static final Transactions.Outage CLOSED =
      new Transactions.Outage(Reason.STOPPING, "RODM's bundle is stopping");

  private final Store store;
  private final Environment environment;
  private final Transactions transactions;
  private final Extensions extensions;
  private final Sessions sessions;
  private final Actor rodm;
  private volatile boolean closed;

  Lifecycle(
      Store store,
      Environment environment,
      Transactions transactions,
      Extensions extensions,
      Sessions sessions,
      Actor rodm) {
    this.store = store;
    this.environment = environment;
    this.transactions = transactions;
    this.extensions = extensions;
    this.sessions = sessions;
    this.rodm = rodm;
  }

  /** Loads the model without the lock, so that callers are told at once that RODM is starting. */
  synchronized void warmStart() {
    shut(Transactions.LOADING);
    try {
      requireOpen();
      Model model = ColdModel.create(environment.settings().name(), environment.clock().instant());
      ModelReader.load(store, model, this::requireOpen);
      transactions.open(model, this::opening);
      LOG.info(
          "RODM is ready, with {} classes, {} objects and {} links",
          model.classCount(),
          model.objectCount(),
          model.linkCount());
    } catch (RuntimeException | OutOfMemoryError e) {
      Transactions.Outage failure = closed ? CLOSED : failure(e);
      shut(failure);
      throw failure.toException();
    }
  }

  /** If the erasure cannot be stored, the model stays as it is. */
  synchronized void coldStart() {
    requireOpen();
    transactions.exclusively(
        () -> {
          store.write(ModelWriter.erasure(store));
          shut(Transactions.LOADING);
        });
    warmStart();
  }

  synchronized void stop(boolean checkpointed) {
    shut(
        new Transactions.Outage(
            checkpointed ? Reason.STOPPED_WITH_CHECKPOINT : Reason.STOPPED_WITHOUT_CHECKPOINT,
            "RODM is stopped; RODMSTART starts it"));
  }

  /** Ends a load that is under way, and stops for good. */
  void close() {
    closed = true;
    synchronized (this) {
      try {
        shut(CLOSED);
      } catch (ModelLock.HeldByMethod e) {
        LOG.warn("RODM stops without waiting: {}", e.getMessage());
        transactions.forsake(CLOSED);
        sessions.endAll();
        environment.signals().stop();
      }
    }
  }

  private void opening() {
    try {
      transactions.write(
          rodm,
          Transactions.Options.UNAUDITED,
          scope -> {
            scope.log(
                LogRecord.Type.VERSION,
                "",
                "started as "
                    + environment.settings().name()
                    + " with "
                    + scope.model().objectCount()
                    + " objects");
            new Users(scope).disconnectAll();
            return Outcome.OK;
          });
    } catch (NetFocalException e) {
      // A full disk must not keep the model from being read.
      LOG.warn("RODM could not mark its users as disconnected: {}", e.getMessage());
    }
    extensions.rodmStarted();
  }

  private void shut(Transactions.Outage why) {
    transactions.shut(
        why,
        () -> {
          sessions.endAll();
          extensions.rodmStopped();
          environment.signals().stop();
        });
  }

  private void requireOpen() {
    if (closed) {
      throw CLOSED.toException();
    }
  }

  private static Transactions.Outage failure(Throwable cause) {
    LOG.error("RODM could not load its model", cause);
    return cause instanceof OutOfMemoryError
        ? new Transactions.Outage(
            Reason.OUT_OF_STORAGE,
            "RODM's model does not fit in the Java heap; give NetFocal more memory")
        : new Transactions.Outage(
            Reason.TRANSACTION_FAILED, "RODM could not load its model: " + cause.getMessage());
  }
}
