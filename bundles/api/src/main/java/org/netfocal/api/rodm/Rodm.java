package org.netfocal.api.rodm;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.method.RodmObserver;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.api.store.Batch;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The RODM service. Functions run inside {@link #read} or {@link #write}, on a plain object that is
 * valid on that thread until the work returns:
 *
 * <pre>{@code
 * rodm.write(caller, tx -> tx.changeField(Entity.ofObject("Router", "core-1"), STATUS, Value.of(129)));
 * }</pre>
 *
 * <p>Readers run together and a writer runs alone, so keep each piece of work to some thousands of
 * functions and never wait in it. A read or write inside a write joins it. Every call throws {@link
 * RodmUnavailableException} while RODM is loading or stopped, and {@link NotAuthorizedException}
 * (8/9) if the caller lacks the {@link AuthorityLevel}. To follow changes, register a {@link
 * RodmObserver}.
 */
@ProviderType
public interface Rodm {
  /**
   * Runs queries on a model that does not change meanwhile. A query method can change nothing here.
   */
  <T extends @Nullable Object> T read(Caller caller, Function<RodmView, T> work);

  /**
   * Runs functions, and stores all that they changed with one write before it returns. If the work
   * throws or the store fails, all of it is undone. A user's transaction is audited as one change.
   */
  <T extends @Nullable Object> T write(Caller caller, Function<Transaction, T> work);

  /**
   * As {@link #write(Caller, Function)}, but the committer stores the batch, such as {@code
   * delivery::commit}. It is called once unless the work throws, even with an empty batch, and
   * throws if it stored nothing. This cannot join another transaction.
   */
  <T extends @Nullable Object> T write(
      Caller caller, Consumer<Batch> committer, Function<Transaction, T> work);

  /**
   * As {@link #write(Caller, Function)}, but leaves the audit to the calling service, which records
   * a long job such as a load once and not for each of its transactions.
   */
  <T extends @Nullable Object> T writeUnaudited(Caller caller, Function<Transaction, T> work);

  /**
   * EKG_Connect. Only an application that wants its stop mode applied when it leaves needs a
   * session; without one, the caller's name is the application ID.
   *
   * @param applicationId the caller's own name, or any for an administrator (8/127); one session
   *     each (8/84)
   */
  Session connect(Caller caller, String applicationId);

  /** A queue of the caller's own application ID. */
  NotificationQueue queue(Caller caller, String name);

  /**
   * EKG_Checkpoint: forces the store to the disk, without a pause, and sets EKG_LastCheckpointID.
   */
  Value.TransId checkpoint(Caller caller);

  /**
   * EKG_Stop: ends all sessions and frees the memory. Nothing is lost, with a checkpoint or
   * without.
   */
  void stop(Caller caller, boolean checkpoint);

  /** Loads the stored model again, stopping first if need be, and returns when RODM is ready. */
  void warmStart(Caller caller);

  /** Deletes the whole model, and starts with the system classes alone. */
  void coldStart(Caller caller);

  /** Whether RODM has loaded and is not stopped. */
  boolean isReady();
}
