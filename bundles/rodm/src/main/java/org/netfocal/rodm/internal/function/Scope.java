package org.netfocal.rodm.internal.function;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.RodmFunction;
import org.netfocal.api.rodm.RodmFunction.Origin;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.RodmObserver;
import org.netfocal.rodm.internal.log.LogRecord;
import org.netfocal.rodm.internal.model.Change;
import org.netfocal.rodm.internal.model.ClassNode;
import org.netfocal.rodm.internal.model.Model;
import org.netfocal.rodm.internal.model.ObjectNode;
import org.netfocal.rodm.internal.model.Reading;
import org.netfocal.rodm.internal.model.SystemClass;
import org.netfocal.rodm.internal.model.SystemField;

/** One read or write: who runs it, on which model, and what is running inside it. */
public final class Scope {
  private static final int UNKNOWN = -1;

  private final Environment environment;
  private final Model model;
  private final Actor actor;
  private final long id;
  private final ActionChain chain;
  private final @Nullable Tally tally;
  private final CallStack stack;
  private final Lookup lookup;
  private @Nullable Thread thread = Thread.currentThread();
  private @Nullable Transaction observersTransaction;
  private int logLevel = UNKNOWN;
  private long plainReads;

  private Scope(
      Environment environment,
      Model model,
      Actor actor,
      long id,
      ActionChain chain,
      @Nullable Tally tally,
      CallStack stack) {
    this.environment = environment;
    this.model = model;
    this.actor = actor;
    this.id = id;
    this.chain = chain;
    this.tally = tally;
    this.stack = stack;
    this.lookup = new Lookup(model, false);
  }

  public static Scope reading(Environment environment, Model model, Actor actor) {
    return new Scope(environment, model, actor, 0, ActionChain.NONE, null, new CallStack());
  }

  /** With no tally, the transaction is not audited. */
  public static Scope writing(
      Environment environment, Model model, Actor actor, ActionChain chain, @Nullable Tally tally) {
    return new Scope(environment, model, actor, model.ticket(), chain, tally, new CallStack());
  }

  /** The scope of a write that joins this one. */
  public Scope joinedBy(Actor joiner, @Nullable Tally joinersTally) {
    return new Scope(environment, model, joiner, id, chain, joinersTally, stack);
  }

  public RodmView view() {
    return new Queries(new Gate(this, Origin.USER, "", null));
  }

  public Transaction transaction() {
    return new Actions(new Gate(this, Origin.USER, "", null));
  }

  /** What an action that a method queued runs in. */
  public Transaction asynchronousTransaction() {
    return new Actions(new Gate(this, Origin.ASYNCHRONOUS_ACTION, "", null));
  }

  /** What an observer works in: it is a component, so it may do anything, and is not audited. */
  public Transaction observersTransaction() {
    if (observersTransaction == null) {
      observersTransaction = new Actions(Gate.trusted(this));
    }
    return observersTransaction;
  }

  /** Calls each observer, inside this transaction. */
  public void tellObservers(BiConsumer<RodmObserver, Transaction> event) {
    if (environment.observers().isEmpty()) {
      return;
    }
    int depth = stack.depth();
    stack.push(null);
    try {
      for (RodmObserver observer : environment.observers()) {
        event.accept(observer, observersTransaction());
      }
    } finally {
      stack.popTo(depth);
    }
  }

  /** Takes back all that was done since the mark. */
  public void rollBack(int mark) {
    boolean changed = model.changedSince(mark);
    model.rollBack(mark);
    if (changed) {
      environment
          .observers()
          .forEach(observer -> new Change.Hook(observer::rolledBack, false).run());
    }
  }

  public void afterCommit(Runnable action) {
    model.make(new Change.Hook(action, true));
  }

  /** Writes a log record, unless EKG_ExternalLogState says not to. */
  public void log(LogRecord.Type type, String method, String text) {
    if (Reading.number(model, model.systemObject(), SystemField.EXTERNAL_LOG_STATE) == 1) {
      environment
          .log()
          .add(new LogRecord(environment.clock().instant(), type, id, actor.user(), method, text));
    }
  }

  public void close() {
    thread = null;
    if (plainReads > 0) {
      environment.statistics().add(RodmFunction.QUERY_SUBFIELD, plainReads);
      plainReads = 0;
    }
  }

  public Model model() {
    return model;
  }

  public Actor actor() {
    return actor;
  }

  public long id() {
    return id;
  }

  public @Nullable Tally tally() {
    return tally;
  }

  Environment environment() {
    return environment;
  }

  /** Finds things for an action, for which something missing is an error. */
  Lookup lookup() {
    return lookup;
  }

  ActionChain chain() {
    return chain;
  }

  CallStack stack() {
    return stack;
  }

  /** Counted here until the end, as a shared counter would cost more than the read. */
  void countPlainRead() {
    plainReads++;
  }

  boolean isWritable() {
    return id != 0;
  }

  boolean isOpenHere() {
    return Thread.currentThread().equals(thread);
  }

  long now() {
    return Value.TimeStamp.of(environment.clock().instant()).lilianMillis();
  }

  /** The user's EKG_LogLevel as it was when first needed. */
  int logLevel() {
    if (logLevel == UNKNOWN) {
      logLevel = userSetting(SystemField.LOG_LEVEL);
    }
    return logLevel;
  }

  /** A field of the user's object, or the class's default if the user has none. */
  int userSetting(SystemField field) {
    ClassNode users = model.classOf(SystemClass.USER);
    ObjectNode user = users.objects().named(actor.user());
    return Reading.number(model, user == null ? users : user, field);
  }
}
