package org.netfocal.shell.internal.ssh;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.common.session.SessionListener;
import org.apache.sshd.server.auth.AsyncAuthException;
import org.apache.sshd.server.auth.password.PasswordAuthenticator;
import org.apache.sshd.server.session.ServerSession;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.security.Logins;
import org.netfocal.shell.internal.login.Login;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Who is on each SSH connection, from its password to its end. */
final class Connections implements PasswordAuthenticator, SessionListener {
  private static final int MOST = 256;
  private static final Logger LOG = LoggerFactory.getLogger(Connections.class);

  private final String localSecret;
  private final Supplier<Logins> logins;
  private final Set<Session> open = ConcurrentHashMap.newKeySet();
  private final Map<Session, Login> loggedIn = new ConcurrentHashMap<>();
  private final LongAdder turnedAway = new LongAdder();

  /** A check can take seconds, which on the server's few threads would stall every session. */
  private final ExecutorService checks =
      new ThreadPoolExecutor(
          0,
          MOST,
          10,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          task -> new Thread(task, "netfocal-ssh-login"));

  Connections(String localSecret, Supplier<Logins> logins) {
    this.localSecret = localSecret;
    this.logins = logins;
  }

  @Override
  public void sessionCreated(Session session) {
    open.add(session);
    if (open.size() > MOST) {
      turnedAway.increment();
      session.close(true);
    }
  }

  @Override
  public void sessionClosed(Session session) {
    open.remove(session);
    Login login = loggedIn.remove(session);
    if (login != null) {
      login.close();
    }
  }

  @Override
  public boolean authenticate(String name, String password, ServerSession session) {
    AsyncAuthException answer = new AsyncAuthException();
    try {
      checks.execute(() -> answer.setAuthed(check(name, password, session)));
    } catch (RejectedExecutionException e) {
      turnedAway.increment();
      return false;
    }
    throw answer;
  }

  Login loginOf(Session session) throws IOException {
    Login login = loggedIn.get(session);
    if (login == null) {
      throw new IOException("the connection has no login");
    }
    return login;
  }

  /** Disconnects users who have been removed, or whose password or role has changed. */
  void dropEnded() {
    loggedIn.forEach(
        (session, login) -> {
          try {
            login.caller();
          } catch (RuntimeException e) {
            disconnect(session, Objects.toString(e.getMessage(), "log in again"));
          }
        });
  }

  List<Figure> figures() {
    return List.of(
        Figure.gauge("connections", "Open SSH connections", open.size()),
        Figure.dropped("too_many_connections", turnedAway.sum()));
  }

  void close() {
    checks.shutdownNow();
  }

  private boolean check(String name, String password, ServerSession session) {
    try {
      String address =
          ((InetSocketAddress) session.getClientAddress()).getAddress().getHostAddress();
      Login login = Login.of(name, password, address, localSecret, logins);
      if (loggedIn.putIfAbsent(session, login) != null) {
        login.close();
      } else if (!open.contains(session)) {
        sessionClosed(session);
      }
      return true;
    } catch (RuntimeException refused) {
      LOG.debug("An SSH login was refused", refused);
      return false;
    }
  }

  private static void disconnect(Session session, String why) {
    try {
      session.disconnect(SshConstants.SSH2_DISCONNECT_BY_APPLICATION, why);
    } catch (IOException | RuntimeException e) {
      session.close(true);
    }
  }
}
