package org.netfocal.shell.internal.ssh;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.apache.sshd.common.cipher.BuiltinCiphers;
import org.apache.sshd.common.compression.BuiltinCompressions;
import org.apache.sshd.common.file.nonefs.NoneFileSystemFactory;
import org.apache.sshd.common.global.KeepAliveHandler;
import org.apache.sshd.common.io.nio2.Nio2ServiceFactoryFactory;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.common.mac.BuiltinMacs;
import org.apache.sshd.core.CoreModuleProperties;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.auth.password.UserAuthPasswordFactory;
import org.apache.sshd.server.channel.ChannelSessionFactory;
import org.apache.sshd.server.forward.RejectAllForwardingFilter;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.appliance.Component;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.security.LocalAccess;
import org.netfocal.api.security.Logins;
import org.netfocal.shell.internal.session.Streams;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The SSH server: shells and commands, by password, and nothing else. Karaf's own cannot be used,
 * as it forwards ports for every user, whatever its configuration.
 */
public final class SshDoor implements Component {
  private static final Logger LOG = LoggerFactory.getLogger(SshDoor.class);

  /** Serves the user of the calling thread, and returns the exit code. */
  @FunctionalInterface
  public interface Shell {
    int serve(Streams streams, @Nullable String command, @Nullable String directory)
        throws IOException;
  }

  private final SshServer server = SshServer.setUpDefaultServer();
  private final AtomicBoolean closing = new AtomicBoolean();
  private final Connections connections;
  private final LocalAccess local;

  /** Starts listening. */
  @SuppressWarnings("FutureReturnValueIgnored") // The check ends with the server's executor.
  public SshDoor(
      InetSocketAddress address,
      LocalAccess local,
      Duration idleLimit,
      Supplier<Logins> logins,
      Shell shell)
      throws IOException {
    this.local = local;
    server.setKeyPairProvider(KeyPairProvider.wrap(KeyFiles.hostKey(local)));
    connections = new Connections(KeyFiles.newSecret(local), logins);
    server.setHost(address.getAddress().getHostAddress());
    server.setPort(address.getPort());
    server.setIoServiceFactoryFactory(new Nio2ServiceFactoryFactory());
    server.setUserAuthFactories(List.of(UserAuthPasswordFactory.INSTANCE));
    server.setPasswordAuthenticator(connections);
    server.addSessionListener(connections);
    server.setShellFactory(
        channel ->
            new ShellChannel(shell, connections.loginOf(channel.getSession()), null, closing::get));
    server.setCommandFactory(
        (channel, line) ->
            new ShellChannel(shell, connections.loginOf(channel.getSession()), line, closing::get));
    restrict(idleLimit);
    try {
      server.start();
    } catch (IOException e) {
      close();
      throw new IOException("SSH cannot listen on " + address + ": " + e.getMessage(), e);
    }
    server
        .getScheduledExecutorService()
        .scheduleWithFixedDelay(connections::dropEnded, 1, 1, TimeUnit.SECONDS);
  }

  private void restrict(Duration idleLimit) {
    server.setChannelFactories(List.of(ChannelSessionFactory.INSTANCE));
    server.setGlobalRequestHandlers(List.of(KeepAliveHandler.INSTANCE));
    server.setForwardingFilter(RejectAllForwardingFilter.INSTANCE);
    server.setFileSystemFactory(NoneFileSystemFactory.INSTANCE);
    server.setCipherFactories(
        List.of(
            BuiltinCiphers.aes256gcm,
            BuiltinCiphers.aes128gcm,
            BuiltinCiphers.aes256ctr,
            BuiltinCiphers.aes128ctr));
    server.setMacFactories(
        List.of(
            BuiltinMacs.hmacsha256etm,
            BuiltinMacs.hmacsha512etm,
            BuiltinMacs.hmacsha256,
            BuiltinMacs.hmacsha512));
    server.setCompressionFactories(List.of(BuiltinCompressions.none));
    CoreModuleProperties.SERVER_IDENTIFICATION.set(server, "NetFocal");
    CoreModuleProperties.NIO_WORKERS.set(server, 2);
    CoreModuleProperties.AUTH_TIMEOUT.set(server, Duration.ofSeconds(60));
    CoreModuleProperties.MAX_AUTH_REQUESTS.set(server, 6);
    CoreModuleProperties.MAX_CONCURRENT_SESSIONS.set(server, 64);
    CoreModuleProperties.MAX_CONCURRENT_CHANNELS.set(server, 10);
    CoreModuleProperties.IDLE_TIMEOUT.set(server, idleLimit);
    CoreModuleProperties.NIO2_READ_TIMEOUT.set(server, Duration.ZERO);
    CoreModuleProperties.TCP_NODELAY.set(server, true);
  }

  public int port() {
    return server.getPort();
  }

  public void close() {
    closing.set(true);
    try {
      Files.deleteIfExists(local.secretFile());
      server.stop(true);
    } catch (IOException e) {
      LOG.warn("The SSH server did not stop cleanly", e);
    }
    connections.close();
  }

  @Override
  public String name() {
    return "shell";
  }

  @Override
  public List<Figure> figures() {
    return connections.figures();
  }
}
