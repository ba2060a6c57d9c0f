package org.netfocal.rodm.internal.engine;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** RODM's one thread, which runs tasks in order and exists only while there are some. */
final class Background implements Executor {
  private static final Logger LOG = LoggerFactory.getLogger(Background.class);
  private static final int IDLE_SECONDS = 10;

  private final ScheduledThreadPoolExecutor pool =
      new ScheduledThreadPoolExecutor(
          1, Background::newThread, new ThreadPoolExecutor.DiscardPolicy());
  private int unfinished;

  Background() {
    pool.setKeepAliveTime(IDLE_SECONDS, TimeUnit.SECONDS);
    pool.allowCoreThreadTimeOut(true);
    pool.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
  }

  @Override
  public void execute(Runnable task) {
    count(1);
    pool.execute(
        () -> {
          try {
            task.run();
          } catch (RuntimeException | Error e) {
            LOG.warn("A background task of RODM failed", e);
          } finally {
            count(-1);
          }
        });
  }

  @SuppressWarnings("FutureReturnValueIgnored") // All it does is hand the task to execute.
  void later(Duration delay, Runnable task) {
    pool.schedule(() -> execute(task), delay.toMillis(), TimeUnit.MILLISECONDS);
  }

  synchronized void awaitIdle() throws InterruptedException {
    while (unfinished > 0 && !pool.isShutdown()) {
      wait();
    }
  }

  /** Lets the tasks that are due finish, for a few seconds at most. */
  void close() {
    pool.shutdown();
    count(0);
    try {
      if (!pool.awaitTermination(IDLE_SECONDS, TimeUnit.SECONDS)) {
        pool.shutdownNow();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void count(int step) {
    unfinished += step;
    notifyAll();
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "netfocal-rodm");
    thread.setDaemon(true);
    return thread;
  }
}
