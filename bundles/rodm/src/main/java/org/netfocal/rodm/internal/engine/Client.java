package org.netfocal.rodm.internal.engine;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.rodm.NotificationQueue;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Session;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.security.Caller;
import org.netfocal.api.store.Batch;
import org.slf4j.LoggerFactory;

/** RODM as one client uses it. It remembers that client's sessions, to end them when it goes. */
public final class Client implements Rodm {
  private final Rodm rodm;
  private final Map<String, Session> latestSessions = new ConcurrentHashMap<>();

  public Client(Rodm rodm) {
    this.rodm = rodm;
  }

  /** Disconnects what the client left connected, which applies each stop mode. */
  public void departed() {
    for (Session session : latestSessions.values()) {
      try {
        session.close();
      } catch (NetFocalException e) {
        LoggerFactory.getLogger(Client.class)
            .warn(
                "RODM could not apply the stop mode of {}: {}",
                session.applicationId(),
                e.getMessage());
      }
    }
    latestSessions.clear();
  }

  @Override
  public Session connect(Caller caller, String applicationId) {
    Session session = rodm.connect(caller, applicationId);
    latestSessions.put(applicationId, session);
    return session;
  }

  @Override
  public <T extends @Nullable Object> T read(Caller caller, Function<RodmView, T> work) {
    return rodm.read(caller, work);
  }

  @Override
  public <T extends @Nullable Object> T write(Caller caller, Function<Transaction, T> work) {
    return rodm.write(caller, work);
  }

  @Override
  public <T extends @Nullable Object> T write(
      Caller caller, Consumer<Batch> committer, Function<Transaction, T> work) {
    return rodm.write(caller, committer, work);
  }

  @Override
  public <T extends @Nullable Object> T writeUnaudited(
      Caller caller, Function<Transaction, T> work) {
    return rodm.writeUnaudited(caller, work);
  }

  @Override
  public NotificationQueue queue(Caller caller, String name) {
    return rodm.queue(caller, name);
  }

  @Override
  public Value.TransId checkpoint(Caller caller) {
    return rodm.checkpoint(caller);
  }

  @Override
  public void stop(Caller caller, boolean checkpoint) {
    rodm.stop(caller, checkpoint);
  }

  @Override
  public void warmStart(Caller caller) {
    rodm.warmStart(caller);
  }

  @Override
  public void coldStart(Caller caller) {
    rodm.coldStart(caller);
  }

  @Override
  public boolean isReady() {
    return rodm.isReady();
  }
}
