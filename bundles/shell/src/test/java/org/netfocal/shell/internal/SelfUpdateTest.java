package org.netfocal.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.sshd.client.session.ClientSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netfocal.api.intake.LogImport;
import org.netfocal.shell.internal.message.ImportMessages;

class SelfUpdateTest {
  @Test
  void aCommandThatStopsTheSshServerRunsToItsEnd(@TempDir Path data) throws Exception {
    CountDownLatch running = new CountDownLatch(1);
    CountDownLatch stopped = new CountDownLatch(1);
    CompletableFuture<Boolean> uninterrupted = new CompletableFuture<>();
    LogImport longCommand =
        (caller, log) -> {
          running.countDown();
          try {
            stopped.await();
            uninterrupted.complete(!Thread.interrupted());
          } catch (InterruptedException e) {
            uninterrupted.complete(false);
          }
          return 0;
        };
    try (TestShell shell = new TestShell(data, ImportMessages.class)) {
      shell.services.put(LogImport.class, longCommand);
      ClientSession admin = shell.login("admin");
      admin.createExecChannel("message:import").open().verify(TestShell.PATIENCE);
      assertThat(running.await(60, TimeUnit.SECONDS)).isTrue();

      shell.closeDoor();
      stopped.countDown();

      assertThat(uninterrupted.get(60, TimeUnit.SECONDS)).isTrue();
    }
  }
}
