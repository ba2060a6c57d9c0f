package org.netfocal.rodm.internal.engine;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.appliance.Component;
import org.netfocal.api.appliance.Figure;
import org.netfocal.api.rodm.AuthorityLevel;
import org.netfocal.api.rodm.NotificationQueue;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Rodm;
import org.netfocal.api.rodm.RodmFunction;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Session;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.RodmMethod;
import org.netfocal.api.rodm.method.RodmObserver;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.netfocal.api.store.Batch;
import org.netfocal.api.store.Store;
import org.netfocal.rodm.internal.function.ActionChain;
import org.netfocal.rodm.internal.function.Actor;
import org.netfocal.rodm.internal.function.Environment;
import org.netfocal.rodm.internal.function.HeapGuard;
import org.netfocal.rodm.internal.function.MethodLibrary;
import org.netfocal.rodm.internal.function.MethodWatch;
import org.netfocal.rodm.internal.function.QueueSignals;
import org.netfocal.rodm.internal.function.RodmSettings;
import org.netfocal.rodm.internal.function.SystemEvents;
import org.netfocal.rodm.internal.log.ApiStatistics;
import org.netfocal.rodm.internal.log.RodmLog;
import org.netfocal.rodm.internal.model.Model;
import org.netfocal.rodm.internal.supplied.SuppliedMethods;

/** RODM in plain Java: the service, on any {@link Store}. */
public final class RodmEngine implements Rodm, Component, AutoCloseable {
  private final Store store;
  private final Supplier<Authority> authority;
  private final Background background = new Background();
  private final AsyncActions actions = new AsyncActions(this::transactions, background);
  private final Environment environment;
  private final Transactions transactions;
  private final Extensions extensions;
  private final Sessions sessions;
  private final Lifecycle lifecycle;

  /** An engine that has yet to {@link #startInBackground}. */
  public RodmEngine(Store store, Supplier<Authority> authority, RodmSettings settings) {
    this(store, authority, settings, Clock.systemUTC(), HeapWatch.ofThisJvm());
  }

  RodmEngine(
      Store store,
      Supplier<Authority> authority,
      RodmSettings settings,
      Clock clock,
      BooleanSupplier heapIsLow) {
    this.store = store;
    this.authority = authority;
    environment =
        new Environment(
            settings,
            clock,
            new RodmLog(store, background, settings.logRecords()),
            new ApiStatistics(clock),
            new MethodLibrary(),
            new CopyOnWriteArrayList<>(),
            new HeapGuard(heapIsLow),
            new MethodWatch(clock),
            new QueueSignals(),
            actions);
    Actor rodm = actor(Caller.component("RODM"));
    transactions = new Transactions(store, environment, this::startInBackground);
    extensions = new Extensions(environment, transactions, background, rodm);
    sessions = new Sessions(transactions, environment, background);
    lifecycle = new Lifecycle(store, environment, transactions, extensions, sessions, rodm);
    SuppliedMethods.all().forEach(environment.methods()::add);
  }

  /** An engine with the default settings that has loaded what the store holds. */
  public static RodmEngine started(Store store, Authority authority, Clock clock) {
    RodmEngine engine =
        new RodmEngine(store, () -> authority, RodmSettings.DEFAULT, clock, HeapWatch.ofThisJvm());
    engine.lifecycle.warmStart();
    return engine;
  }

  /** Returns at once; {@link #problem} tells when the model has loaded. */
  public void startInBackground() {
    background.execute(lifecycle::warmStart);
  }

  /** Waits for the start, the asynchronous actions and the listeners that are under way. */
  public void awaitIdle() throws InterruptedException {
    background.awaitIdle();
  }

  @Override
  public void close() {
    lifecycle.close();
    background.close();
    environment.log().flush();
  }

  public void addMethod(RodmMethod method) {
    extensions.add(method);
  }

  public void removeMethod(RodmMethod method) {
    extensions.remove(method);
  }

  public void addObserver(RodmObserver observer) {
    extensions.add(observer);
  }

  public void removeObserver(RodmObserver observer) {
    extensions.remove(observer);
  }

  /** The log and the statistics, for RODM's own commands. */
  public Diagnostics diagnostics() {
    return new Diagnostics(environment, authority);
  }

  @Override
  public <T extends @Nullable Object> T read(Caller caller, Function<RodmView, T> work) {
    return transactions.read(
        allowed(caller, AuthorityLevel.QUERY, "query RODM"), scope -> work.apply(scope.view()));
  }

  @Override
  public <T extends @Nullable Object> T write(Caller caller, Function<Transaction, T> work) {
    return transact(caller, Transactions.Options.AUDITED, work);
  }

  @Override
  public <T extends @Nullable Object> T write(
      Caller caller, Consumer<Batch> committer, Function<Transaction, T> work) {
    return transact(caller, new Transactions.Options(committer, true, ActionChain.NONE), work);
  }

  @Override
  public <T extends @Nullable Object> T writeUnaudited(
      Caller caller, Function<Transaction, T> work) {
    return transact(caller, Transactions.Options.UNAUDITED, work);
  }

  @Override
  public Session connect(Caller caller, String applicationId) {
    return sessions.connect(new Actor(caller, applicationId, authority));
  }

  @Override
  public NotificationQueue queue(Caller caller, String name) {
    return new QueueReader(
        transactions,
        environment,
        background,
        allowed(caller, AuthorityLevel.QUERY, "read a RODM queue"),
        name,
        UnaryOperator.identity());
  }

  @Override
  public Value.TransId checkpoint(Caller caller) {
    transactions.requireOutsideTransaction("EKG_Checkpoint");
    Actor actor = allowed(caller, AuthorityLevel.CHECKPOINT, "checkpoint RODM");
    try {
      store.sync();
    } catch (NetFocalException e) {
      environment.statistics().count(RodmFunction.CHECKPOINT, false, true);
      transactions.write(
          actor,
          Transactions.Options.UNAUDITED,
          scope -> new SystemEvents(scope).checkpointed(Outcome.of(e)));
      throw e;
    }
    Value.TransId id =
        transactions.write(
            actor,
            Transactions.Options.UNAUDITED,
            scope -> new SystemEvents(scope).checkpointed(Outcome.OK));
    // Again, for the transactions that came between the first sync and this ID.
    store.sync();
    environment.statistics().count(RodmFunction.CHECKPOINT, false, false);
    diagnostics().recordRequest(actor, "took a checkpoint of RODM at transaction " + id.value());
    return id;
  }

  @Override
  public void stop(Caller caller, boolean checkpoint) {
    Actor actor = operator(caller, "stop RODM");
    if (checkpoint) {
      checkpoint(caller);
    }
    lifecycle.stop(checkpoint);
    environment.statistics().count(RodmFunction.STOP, false, false);
    diagnostics().recordRequest(actor, "stopped RODM");
  }

  @Override
  public void warmStart(Caller caller) {
    Actor actor = operator(caller, "start RODM");
    lifecycle.warmStart();
    diagnostics().recordRequest(actor, "warm-started RODM");
  }

  @Override
  public void coldStart(Caller caller) {
    Actor actor = operator(caller, "cold-start RODM");
    lifecycle.coldStart();
    environment.statistics().clear();
    diagnostics().recordRequest(actor, "cold-started RODM, which deleted its model");
  }

  @Override
  public boolean isReady() {
    return transactions.outage() == null;
  }

  @Override
  public String name() {
    return "rodm";
  }

  @Override
  public Optional<String> problem() {
    return environment
        .watch()
        .check()
        .or(() -> Optional.ofNullable(transactions.outage()).map(Transactions.Outage::text));
  }

  @Override
  public List<Figure> figures() {
    Optional<Model> model = Optional.ofNullable(transactions.model());
    List<Figure> figures =
        new ArrayList<>(
            List.of(
                Figure.gauge(
                    "classes",
                    "Classes, RODM's own included",
                    model.map(Model::classCount).orElse(0)),
                Figure.gauge(
                    "objects",
                    "Objects, RODM's own included",
                    model.map(Model::objectCount).orElse(0L)),
                Figure.gauge(
                    "links", "Links between objects", model.map(Model::linkCount).orElse(0L)),
                Figure.gauge(
                    "notifications_queued",
                    "Blocks that wait on notification queues",
                    model.map(loaded -> loaded.blocks().total()).orElse(0)),
                Figure.gauge(
                    "actions_waiting", "Asynchronous actions that wait to run", actions.waiting()),
                Figure.gauge("sessions", "Connected applications", sessions.count()),
                Figure.counter(
                    "commits", "Transactions that changed the model", transactions.commits()),
                Figure.dropped("action_lost", actions.lost())));
    figures.addAll(environment.signals().figures());
    figures.addAll(environment.log().figures());
    return figures;
  }

  private <T extends @Nullable Object> T transact(
      Caller caller, Transactions.Options options, Function<Transaction, T> work) {
    return transactions.write(
        allowed(caller, AuthorityLevel.ACT, "change RODM"),
        options,
        scope -> work.apply(scope.transaction()));
  }

  private Actor operator(Caller caller, String action) {
    transactions.requireOutsideTransaction("a request to " + action);
    return allowed(caller, AuthorityLevel.STOP, action);
  }

  private Actor allowed(Caller caller, AuthorityLevel level, String action) {
    Actor actor = actor(caller);
    actor.require(level, action);
    return actor;
  }

  private Actor actor(Caller caller) {
    return new Actor(caller, caller.name(), authority);
  }

  Transactions transactions() {
    return transactions;
  }
}
