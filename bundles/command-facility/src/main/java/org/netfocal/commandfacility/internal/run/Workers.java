package org.netfocal.commandfacility.internal.run;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.netfocal.api.command.Command;
import org.netfocal.api.command.CommandResult;

/** The threads on which commands run, so that a caller can stop waiting for one. */
public final class Workers {
  private static final int MOST_RUNNING = 64;
  private static final int MOST_WAITING = 256;

  private final ThreadPoolExecutor pool;
  private final Duration timeout;

  public Workers(Duration timeout) {
    this(timeout, MOST_RUNNING, MOST_WAITING);
  }

  Workers(Duration timeout, int mostRunning, int mostWaiting) {
    this.timeout = timeout;
    pool =
        new ThreadPoolExecutor(
            mostRunning,
            mostRunning,
            30,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(mostWaiting),
            Workers::thread);
    pool.allowCoreThreadTimeOut(true);
  }

  CommandResult run(Run run, Command command) {
    FutureTask<CommandResult> task = new FutureTask<>(() -> run.execute(command));
    try {
      pool.execute(task);
      return task.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } catch (RejectedExecutionException e) {
      return run.end(
          Notice.UNAVAILABLE,
          pool.isShutdown()
              ? "the command facility is stopping"
              : "too many commands are running; try again shortly");
    } catch (TimeoutException e) {
      abandon(task);
      return run.end(
          Notice.TIMED_OUT,
          "the command did not end within "
              + timeout.toSeconds()
              + " seconds, and was interrupted");
    } catch (InterruptedException e) {
      abandon(task);
      Thread.currentThread().interrupt();
      return run.end(Notice.UNAVAILABLE, "the command was interrupted");
    } catch (CancellationException | ExecutionException e) {
      return run.end(Notice.UNAVAILABLE, "the command was stopped before its end");
    }
  }

  int running() {
    return pool.getActiveCount();
  }

  int waiting() {
    return pool.getQueue().size();
  }

  public void close() {
    pool.shutdownNow().forEach(waiting -> ((Future<?>) waiting).cancel(false));
  }

  private void abandon(FutureTask<CommandResult> task) {
    task.cancel(true);
    pool.remove(task);
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(work, "netfocal-command");
    // A command that ignores its interrupt must not keep the appliance from stopping.
    thread.setDaemon(true);
    return thread;
  }
}
