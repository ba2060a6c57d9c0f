package org.netfocal.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.felix.gogo.runtime.threadio.ThreadIOImpl;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.impl.action.command.ManagerImpl;
import org.apache.karaf.shell.impl.console.SessionFactoryImpl;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.channel.ClientChannel;
import org.apache.sshd.client.channel.ClientChannelEvent;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.netfocal.api.appliance.ServiceSlot;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.security.LocalAccess;
import org.netfocal.api.security.LoginFailedException;
import org.netfocal.api.security.Logins;
import org.netfocal.api.security.Role;
import org.netfocal.shell.internal.action.Services;
import org.netfocal.shell.internal.audit.KarafAuditor;
import org.netfocal.shell.internal.session.Shells;
import org.netfocal.shell.internal.ssh.SshDoor;
import org.netfocal.testkit.TestAuthority;

/**
 * The real SSH server on loopback, before Karaf's real command processor. It has no ACL, so what
 * holds here holds without one. A user's password is their name, backwards.
 */
final class TestShell implements AutoCloseable, Services {
  static final Duration PATIENCE = Duration.ofSeconds(60);

  record Answer(int code, String out, String err) {}

  final Map<String, Role> users =
      new ConcurrentHashMap<>(
          Map.of("admin", Role.ADMIN, "olga", Role.OPERATOR, "vic", Role.VIEWER));
  final TestAuthority authority = new TestAuthority();
  final Map<Class<?>, Object> services = new ConcurrentHashMap<>();
  final LocalAccess local;
  private final ThreadIOImpl threadIo = new ThreadIOImpl();
  private final SshClient client = SshClient.setUpDefaultClient();
  private final SshDoor door;

  TestShell(Path data, Class<?>... actions) throws IOException {
    local = new LocalAccess(data);
    services.put(Authority.class, authority);
    services.put(Logins.class, new NameLogins());
    threadIo.start();
    SessionFactoryImpl karaf = new SessionFactoryImpl(threadIo);
    karaf.register(this);
    ManagerImpl manager = new ManagerImpl(karaf, karaf);
    Set<String> own = new HashSet<>();
    for (Class<?> action : actions) {
      manager.register(action);
      Command command = action.getAnnotation(Command.class);
      if (command != null) {
        own.add(command.scope() + ":" + command.name());
      }
    }
    karaf.getCommandProcessor().addListener(new KarafAuditor(own, this));
    door =
        new SshDoor(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
            local,
            PATIENCE,
            () -> get(Logins.class, "security"),
            new Shells(karaf, own, this)::serve);
    client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
    client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
    client.start();
  }

  @Override
  public <T> T get(Class<T> type, String component) {
    ServiceSlot<T> slot = new ServiceSlot<>(component);
    slot.bind(type.cast(services.get(type)));
    return slot.get();
  }

  InetSocketAddress address() {
    return new InetSocketAddress(InetAddress.getLoopbackAddress(), door.port());
  }

  ClientSession login(String name) throws IOException {
    return login(name, backwards(name));
  }

  ClientSession login(String name, String password) throws IOException {
    ClientSession session = client.connect(name, address()).verify(PATIENCE).getSession();
    session.addPasswordIdentity(password);
    session.auth().verify(PATIENCE);
    return session;
  }

  static Answer run(ClientSession session, String command) throws IOException {
    return converse(session.createExecChannel(command), "");
  }

  static Answer converse(ClientChannel channel, String input) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    channel.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
    channel.setOut(out);
    channel.setErr(err);
    channel.open().verify(PATIENCE);
    channel.waitFor(EnumSet.of(ClientChannelEvent.CLOSED), PATIENCE);
    return new Answer(channel.getExitStatus(), out.toString(UTF_8), err.toString(UTF_8));
  }

  void closeDoor() {
    door.close();
  }

  @Override
  public void close() {
    client.stop();
    door.close();
    threadIo.stop();
  }

  private static String backwards(String name) {
    return new StringBuilder(name).reverse().toString();
  }

  private final class NameLogins implements Logins {
    @Override
    public Caller withPassword(String name, String password, Client client) {
      return withSession(password.equals(backwards(name)) ? name : "", client);
    }

    @Override
    public Caller withAuthorization(String header, Client client) {
      throw new AssertionError("SSH has no such header");
    }

    @Override
    public String openSession(Caller caller) {
      return caller.name();
    }

    @Override
    public Caller withSession(String name, Client client) {
      Role role = users.get(name);
      if (role == null) {
        throw new LoginFailedException("log in", Duration.ZERO);
      }
      return new Caller(name, role, client.door());
    }

    @Override
    public void closeSession(String token) {}
  }
}
