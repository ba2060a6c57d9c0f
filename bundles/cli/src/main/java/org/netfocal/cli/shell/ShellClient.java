package org.netfocal.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.auth.password.UserAuthPasswordFactory;
import org.apache.sshd.client.channel.ClientChannelEvent;
import org.apache.sshd.client.channel.PtyCapableChannelSession;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.keyverifier.RequiredServerKeyVerifier;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.config.keys.PublicKeyEntryResolver;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.common.util.io.output.NoCloseOutputStream;
import org.apache.sshd.core.CoreModuleProperties;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.netfocal.api.security.LocalAccess;

/** {@code bin/netfocal shell}: the appliance's shell, as admin, for the owner of its data. */
public final class ShellClient {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final int FAILED = 1;

  private final InputStream in;
  private final PrintStream out;
  private final PrintStream err;
  private final boolean atTerminal;

  ShellClient(InputStream in, PrintStream out, PrintStream err, boolean atTerminal) {
    this.in = in;
    this.out = out;
    this.err = err;
    this.atTerminal = atTerminal;
  }

  /** Runs the command, or with none the lines of standard input, and returns the exit code. */
  @SuppressWarnings("SystemConsoleNull") // The launcher accepts no Java on which that changes.
  public static int run(Path dataDirectory, InetSocketAddress ssh, List<String> command) {
    return new ShellClient(System.in, System.out, System.err, System.console() != null)
        .connect(new LocalAccess(dataDirectory), ssh, command);
  }

  int connect(LocalAccess local, InetSocketAddress ssh, List<String> command) {
    InetAddress host =
        ssh.getAddress().isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : ssh.getAddress();
    String place = host.getHostAddress() + " port " + ssh.getPort();
    String failure =
        "cannot read the keys in " + local.dataDirectory() + "; run this as their owner";
    try {
      String secret = Files.readString(local.secretFile()).strip();
      PublicKey hostKey =
          PublicKeyEntry.parsePublicKeyEntry(Files.readString(local.publicHostKeyFile()).strip())
              .resolvePublicKey(null, Map.of(), PublicKeyEntryResolver.FAILING);
      failure = "NetFocal is not running: nothing answers on " + place;
      try (SshClient client = client(hostKey);
          ClientSession session =
              client
                  .connect(LocalAccess.USER, new InetSocketAddress(host, ssh.getPort()))
                  .verify(PATIENCE)
                  .getSession()) {
        failure = "what answers on " + place + " is not the appliance of " + local.dataDirectory();
        session.addPasswordIdentity(secret);
        session.auth().verify(PATIENCE);
        failure = "the connection to the appliance ended before the command did";
        return converse(
            command.isEmpty()
                ? session.createShellChannel()
                : session.createExecChannel(CommandText.of(command), UTF_8, null, null));
      }
    } catch (NoSuchFileException e) {
      failure =
          "the shell of "
              + local.dataDirectory()
              + " is not running; if NetFocal is starting, try again shortly";
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      // The step that was reached says more to the user than the library's words would.
    }
    err.println("netfocal: " + failure);
    return FAILED;
  }

  /** A client that trusts one key, and reads nothing from a home directory. */
  private static SshClient client(PublicKey hostKey) {
    SshClient client = SshClient.setUpDefaultClient();
    client.setServerKeyVerifier(new RequiredServerKeyVerifier(hostKey));
    client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
    client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
    client.setUserAuthFactories(List.of(UserAuthPasswordFactory.INSTANCE));
    CoreModuleProperties.NIO_WORKERS.set(client, 1);
    CoreModuleProperties.TCP_NODELAY.set(client, true);
    CoreModuleProperties.HEARTBEAT_INTERVAL.set(client, PATIENCE);
    client.start();
    return client;
  }

  private int converse(PtyCapableChannelSession channel) throws IOException {
    channel.setEnv(LocalAccess.DIRECTORY_VARIABLE, Path.of("").toAbsolutePath().toString());
    channel.setOut(
        new NoCloseOutputStream(out) {
          @Override
          public void flush() throws IOException {
            if (ShellClient.this.out.checkError()) {
              // The reader of the pipe has gone, as head does when it has had enough.
              channel.close(true);
            }
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            ShellClient.this.out.write(bytes, offset, length);
          }
        });
    channel.setErr(new NoCloseOutputStream(err));
    channel.setUsePty(atTerminal);
    if (!atTerminal) {
      return await(channel);
    }
    try (Terminal terminal =
        TerminalBuilder.builder().system(true).provider("exec").dumb(true).build()) {
      channel.setPtyType(terminal.getType());
      channel.setPtyColumns(terminal.getWidth());
      channel.setPtyLines(terminal.getHeight());
      terminal.handle(Terminal.Signal.WINCH, signal -> resize(channel, terminal));
      Attributes before = terminal.enterRawMode();
      try {
        // Ctrl-C is for the command at the other end.
        Attributes raw = terminal.getAttributes();
        raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
        raw.setControlChar(Attributes.ControlChar.VMIN, 1);
        raw.setControlChar(Attributes.ControlChar.VTIME, 0);
        terminal.setAttributes(raw);
        return await(channel);
      } finally {
        terminal.setAttributes(before);
      }
    }
  }

  private int await(PtyCapableChannelSession channel) throws IOException {
    channel.open().verify(PATIENCE);
    Thread input = new Thread(() -> send(channel.getInvertedIn()), "input");
    input.setDaemon(true);
    input.start();
    channel.waitFor(EnumSet.of(ClientChannelEvent.CLOSED), 0);
    Integer code = channel.getExitStatus();
    if (code == null && !out.checkError()) {
      throw new IOException("no exit status");
    }
    return code == null ? FAILED : code;
  }

  private void send(OutputStream remote) {
    byte[] buffer = new byte[32 * 1024];
    try (remote) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        remote.write(buffer, 0, count);
        remote.flush();
      }
    } catch (IOException e) {
      // Standard input is closed, or the command has ended without reading it all.
    }
  }

  private static void resize(PtyCapableChannelSession channel, Terminal terminal) {
    try {
      channel.sendWindowChange(terminal.getWidth(), terminal.getHeight());
    } catch (IOException e) {
      // The connection has ended, which the waiting thread reports.
    }
  }
}
