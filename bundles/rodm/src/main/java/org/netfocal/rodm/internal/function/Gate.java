package org.netfocal.rodm.internal.function;

import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.NetFocalException;
import org.netfocal.api.rodm.AuthorityLevel;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.Reply;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmFunction;
import org.netfocal.api.rodm.RodmFunction.Origin;
import org.netfocal.rodm.internal.log.LogRecord;
import org.netfocal.rodm.internal.model.Node;
import org.netfocal.rodm.internal.model.SystemField;

/**
 * What every function passes through: it checks that this caller may call it, undoes it if it
 * fails, and counts, logs and tallies it.
 */
final class Gate {
  private final Scope scope;
  private final Origin origin;
  private final String method;
  private final @Nullable Node confinement;
  private final boolean trusted;
  private boolean closed;

  /**
   * A gate for a user or a method.
   *
   * @param method empty unless a method calls
   * @param confinement the one entity that an object-specific method may change
   */
  Gate(Scope scope, Origin origin, String method, @Nullable Node confinement) {
    this(scope, origin, method, confinement, false);
  }

  private Gate(
      Scope scope, Origin origin, String method, @Nullable Node confinement, boolean trusted) {
    this.scope = scope;
    this.origin = origin;
    this.method = method;
    this.confinement = confinement;
    this.trusted = trusted;
  }

  static Gate trusted(Scope scope) {
    return new Gate(scope, Origin.USER, "", null, true);
  }

  Scope scope() {
    return scope;
  }

  void close() {
    closed = true;
  }

  void requireOpen() {
    if (closed || !scope.isOpenHere()) {
      throw new RodmException(
          Reason.NOT_CONNECTED,
          "a transaction can be used only on its own thread, and only until its work returns");
    }
  }

  void requireWritable(String what) {
    requireOpen();
    if (!scope.isWritable()) {
      throw new RodmException(
          Reason.NOT_ALLOWED_HERE, what + " cannot be used during a read, which changes nothing");
    }
  }

  void requireLevel(AuthorityLevel level, String what) {
    if (!trusted && !scope.actor().caller().role().includes(level.role())) {
      scope.actor().require(level, what);
    }
  }

  /** Refuses an object-specific method that reaches for another entity. */
  <N extends Node> N own(N node) {
    if (confinement != null && confinement != node) {
      throw new RodmException(
          Reason.NOT_ALLOWED_HERE,
          "method "
              + method
              + " runs on "
              + confinement
              + ", and must queue an action to change "
              + node);
    }
    return node;
  }

  /** As {@link #own}, but the method's class will do too, where its subscription may be. */
  Node ownOrClass(Node node) {
    return confinement != null && confinement.parent() == node ? node : own(node);
  }

  /** Runs a function that changes nothing by itself. */
  <R> R query(
      RodmFunction function, @Nullable Object target, @Nullable Field field, Supplier<R> body) {
    requireOpen();
    try {
      if (origin != Origin.ASYNCHRONOUS_ACTION || function == RodmFunction.EXECUTE_FUNCTION_LIST) {
        requireOrigin(function);
      }
      R result = attempt(body);
      report(
          function,
          target,
          field,
          result instanceof Reply reply ? reply.outcome() : Outcome.OK,
          "");
      return result;
    } catch (NetFocalException e) {
      report(function, target, field, Outcome.of(e), e.getMessage());
      throw e;
    }
  }

  /**
   * Runs a function that changes the model.
   *
   * @param target an {@link Entity} or a name, for the log and the audit trail
   */
  <R extends Reply> R act(
      RodmFunction function, Object target, @Nullable Field field, Supplier<R> body) {
    requireOpen();
    if (!method.isEmpty()) {
      CallStack.requireRoom();
    }
    Tally tally = trusted || !method.isEmpty() ? null : scope.tally();
    // Described first, as the function may delete what it is about.
    String call = tally != null && tally.isEmpty() ? describe(function, target, field) : "";
    int mark = scope.model().mark();
    try {
      requireWritable(function.label());
      requireOrigin(function);
      requireLevel(
          function.level(),
          function.level() == AuthorityLevel.ACT ? "change RODM" : "change RODM's structure");
      R reply = attempt(body);
      report(function, target, field, reply.outcome(), "");
      return reply;
    } catch (NetFocalException e) {
      report(function, target, field, Outcome.of(e), e.getMessage());
      throw e;
    } finally {
      if (tally != null && scope.model().changedSince(mark)) {
        tally.add(call);
      }
    }
  }

  /** Runs part of a function, and undoes that part if it fails. */
  <R> R attempt(Supplier<R> body) {
    int mark = scope.model().mark();
    try {
      return body.get();
    } catch (KeptFailure kept) {
      throw kept.failure();
    } catch (RuntimeException | Error e) {
      scope.rollBack(mark);
      throw e;
    }
  }

  /** Counts a function that needs no checking, undoing or logging. */
  void count(RodmFunction function) {
    requireOpen();
    if (function == RodmFunction.QUERY_SUBFIELD && method.isEmpty()) {
      scope.countPlainRead();
    } else {
      scope.environment().statistics().count(function, !method.isEmpty(), false);
    }
  }

  void requireOrigin(RodmFunction function) {
    if (function.allows(origin)) {
      return;
    }
    String caller = origin.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    throw new RodmException(
        origin == Origin.ASYNCHRONOUS_ACTION ? Reason.NOT_ASYNCHRONOUS : Reason.NOT_ALLOWED_HERE,
        "no " + caller + " may call " + function.label());
  }

  private void report(
      RodmFunction function,
      @Nullable Object target,
      @Nullable Field field,
      Outcome outcome,
      String detail) {
    boolean byMethod = !method.isEmpty();
    scope.environment().statistics().count(function, byMethod, outcome.failed());
    if (outcome.returnCode()
        >= (byMethod ? scope.userSetting(SystemField.METHOD_LOG_LEVEL) : scope.logLevel())) {
      scope.log(
          byMethod ? LogRecord.Type.METHOD_CALL : LogRecord.Type.USER_CALL,
          method,
          describe(function, target, field) + ": " + (detail.isEmpty() ? outcome : detail));
    }
  }

  private String describe(RodmFunction function, @Nullable Object target, @Nullable Field field) {
    StringBuilder call = new StringBuilder(function.label());
    if (target != null) {
      call.append(' ')
          .append(
              target instanceof Entity entity
                  ? scope.lookup().describe(entity)
                  : Names.shown(target));
    }
    if (field != null) {
      call.append(' ').append(scope.lookup().describe(field));
    }
    return call.toString();
  }
}
