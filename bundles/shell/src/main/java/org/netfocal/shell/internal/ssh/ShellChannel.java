package org.netfocal.shell.internal.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterInputStream;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.security.PrivilegedActionException;
import java.security.PrivilegedExceptionAction;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import javax.security.auth.Subject;
import org.apache.sshd.server.Environment;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.command.AbstractCommandSupport;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.security.LocalAccess;
import org.netfocal.shell.internal.login.Login;
import org.netfocal.shell.internal.login.Subjects;
import org.netfocal.shell.internal.session.Streams;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One shell, or one command, on an SSH connection. */
final class ShellChannel extends AbstractCommandSupport {
  private static final Logger LOG = LoggerFactory.getLogger(ShellChannel.class);

  private static final int GRACE_SECONDS = 30;

  private final SshDoor.Shell shell;
  private final Login login;
  private final @Nullable String line;
  private final BooleanSupplier doorClosing;

  ShellChannel(
      SshDoor.Shell shell, Login login, @Nullable String line, BooleanSupplier doorClosing) {
    // The base class logs its command, and the real one may hold a password.
    super("netfocal-shell", null);
    this.shell = shell;
    this.login = login;
    this.line = line;
    this.doorClosing = doorClosing;
  }

  /**
   * Interrupts the command, but not at once if the door is closing: the command may be the update
   * of this very bundle, which the framework abandons when it is interrupted.
   */
  @Override
  public void destroy(ChannelSession channel) throws Exception {
    if (!doorClosing.getAsBoolean()) {
      super.destroy(channel);
      return;
    }
    CompletableFuture.delayedExecutor(GRACE_SECONDS, TimeUnit.SECONDS)
        .execute(
            () -> {
              try {
                super.destroy(channel);
              } catch (Exception e) {
                LOG.debug("A shell did not end cleanly", e);
              }
            });
  }

  @Override
  public void run() {
    Environment client = getEnvironment();
    // The client's terminal size is there exactly when it asked for a terminal.
    try (SshTerminal terminal =
        client.getEnv().containsKey(Environment.ENV_COLUMNS)
            ? new SshTerminal(client, getInputStream(), getOutputStream())
            : null) {
      onExit(serve(streams(terminal), client.getEnv().get(LocalAccess.DIRECTORY_VARIABLE)));
    } catch (IOException | IOError e) {
      LOG.debug("A shell lost its connection", e);
      onExit(1);
    } catch (RuntimeException e) {
      LOG.warn("A shell ended unexpectedly", e);
      onExit(1);
    }
  }

  private int serve(Streams streams, @Nullable String directory) {
    try {
      return Subject.doAs(
          Subjects.of(login),
          (PrivilegedExceptionAction<Integer>) () -> shell.serve(streams, line, directory));
    } catch (NetFocalException e) {
      streams.err().println(e.getMessage());
      return 1;
    } catch (PrivilegedActionException e) {
      LOG.debug("A shell lost its connection", e);
      return 1;
    }
  }

  private Streams streams(@Nullable SshTerminal terminal) {
    if (terminal == null) {
      return new Streams(
          kept(getInputStream()),
          kept(new Uncoloured(getOutputStream())),
          kept(new Uncoloured(getErrorStream())),
          null);
    }
    PrintStream screen = kept(terminal.output());
    return new Streams(kept(terminal.input()), screen, screen, terminal);
  }

  /** Karaf closes the streams of a command that is interrupted, but the session goes on. */
  private static InputStream kept(InputStream in) {
    return new FilterInputStream(in) {
      @Override
      public void close() {
        // It ends with the channel.
      }
    };
  }

  private static PrintStream kept(OutputStream out) {
    return new PrintStream(out, true, UTF_8) {
      @Override
      public void close() {
        flush();
      }
    };
  }
}
