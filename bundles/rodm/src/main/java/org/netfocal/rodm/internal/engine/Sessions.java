package org.netfocal.rodm.internal.engine;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.AuthorityLevel;
import org.netfocal.api.rodm.NotificationQueue;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmFunction;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Session;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.security.Role;
import org.netfocal.rodm.internal.function.Actor;
import org.netfocal.rodm.internal.function.Environment;
import org.netfocal.rodm.internal.function.Scope;
import org.netfocal.rodm.internal.function.Users;

/** The applications that are connected. A viewer's session leaves no trace in the model. */
final class Sessions {
  private final Transactions transactions;
  private final Environment environment;
  private final Background background;
  private final Map<String, Session> connected = new ConcurrentHashMap<>();

  Sessions(Transactions transactions, Environment environment, Background background) {
    this.transactions = transactions;
    this.environment = environment;
    this.background = background;
  }

  int count() {
    return connected.size();
  }

  void endAll() {
    connected.clear();
  }

  Session connect(Actor actor) {
    transactions.requireOutsideTransaction("EKG_Connect");
    actor.require(AuthorityLevel.CONNECT, "connect to RODM");
    Users.checkName(actor.user());
    if (!actor.user().equals(actor.caller().name())
        && !actor.caller().role().includes(Role.ADMIN)) {
      throw new RodmException(
          Reason.USER_NOT_AUTHORIZED,
          actor.caller().name() + " may connect only under that name, not as " + actor.user());
    }
    Connection session = new Connection(actor);
    transactions.write(
        actor,
        Transactions.Options.UNAUDITED,
        scope -> {
          if (connected.containsKey(actor.user())) {
            throw new RodmException(
                Reason.ALREADY_CONNECTED, actor.user() + " is connected already");
          }
          scope.afterCommit(() -> connected.put(actor.user(), session));
          return session.mayChange() ? new Users(scope).connect() : Outcome.OK;
        });
    session.record(RodmFunction.CONNECT, "connected to RODM as ");
    return session;
  }

  private final class Connection implements Session {
    private final Actor actor;

    Connection(Actor actor) {
      this.actor = actor;
    }

    @Override
    public String applicationId() {
      return actor.user();
    }

    @Override
    public <T extends @Nullable Object> T read(Function<RodmView, T> work) {
      return transactions.read(actor, scope -> work.apply(checked(scope).view()));
    }

    @Override
    public <T extends @Nullable Object> T write(Function<Transaction, T> work) {
      if (!mayChange()) {
        actor.require(AuthorityLevel.ACT, "change RODM");
      }
      return transactions.write(
          actor, Transactions.Options.AUDITED, scope -> work.apply(checked(scope).transaction()));
    }

    @Override
    public NotificationQueue queue(String name) {
      return new QueueReader(transactions, environment, background, actor, name, this::checked);
    }

    @Override
    public Outcome disconnect() {
      transactions.requireOutsideTransaction("EKG_Disconnect");
      Outcome outcome =
          transactions.write(
              actor,
              Transactions.Options.UNAUDITED,
              scope -> {
                checked(scope).afterCommit(() -> connected.remove(actor.user()));
                return mayChange() ? new Users(scope).disconnect() : Outcome.OK;
              });
      record(RodmFunction.DISCONNECT, "disconnected from RODM as ");
      return outcome;
    }

    @Override
    public void close() {
      try {
        if (isConnected()) {
          disconnect();
        }
      } finally {
        // Even on a full disk, the application must be able to connect again.
        connected.remove(actor.user(), this);
      }
    }

    private void record(RodmFunction function, String change) {
      environment.statistics().count(function, false, false);
      if (mayChange()) {
        actor.audit(change + actor.user());
      }
    }

    private boolean mayChange() {
      return actor.caller().role().includes(AuthorityLevel.ACT.role());
    }

    private boolean isConnected() {
      return equals(connected.get(actor.user()));
    }

    private Scope checked(Scope scope) {
      if (!isConnected()) {
        throw new RodmException(
            Reason.NOT_CONNECTED, "the session of " + actor.user() + " has ended; connect again");
      }
      return scope;
    }
  }
}
