package org.netfocal.rodm.internal.function;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Answer;
import org.netfocal.api.rodm.DataType;
import org.netfocal.api.rodm.MethodSpec;
import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.api.rodm.RodmFunction;
import org.netfocal.api.rodm.RodmUnavailableException;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Subscription;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.rodm.method.ChangeMethod;
import org.netfocal.api.rodm.method.InitializationMethod;
import org.netfocal.api.rodm.method.MethodContext;
import org.netfocal.api.rodm.method.NamedMethod;
import org.netfocal.api.rodm.method.NotifyMethod;
import org.netfocal.api.rodm.method.ObjectIndependentMethod;
import org.netfocal.api.rodm.method.QueryMethod;
import org.netfocal.api.rodm.method.RodmMethod;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.rodm.internal.log.LogRecord;
import org.netfocal.rodm.internal.log.MethodKind;
import org.netfocal.rodm.internal.model.FieldDef;
import org.netfocal.rodm.internal.model.Node;
import org.netfocal.rodm.internal.model.ObjectNode;
import org.netfocal.rodm.internal.model.Reading;
import org.netfocal.rodm.internal.model.SystemClass;
import org.netfocal.rodm.internal.model.SystemField;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs one method, so that whatever it does wrong is no more than the failure of its own call. */
record MethodRunner(Scope scope) {
  private static final Logger LOG = LoggerFactory.getLogger(MethodRunner.class);

  /**
   * How a method ended.
   *
   * @param completed false if it was absent, was refused or threw, and so left nothing behind
   */
  record Result(Outcome outcome, String detail, List<Value> response, boolean completed) {
    static Result of(Outcome outcome) {
      return new Result(outcome, "", List.of(), true);
    }

    static Result broken(Outcome outcome, String detail) {
      return new Result(outcome, detail, List.of(), false);
    }

    Result orThrow() {
      if (!completed || outcome.failed()) {
        throw new KeptFailure(outcome, detail);
      }
      return this;
    }

    /** The method's codes if it set any, and otherwise RODM's own. */
    Outcome over(Outcome rodms) {
      return outcome.equals(Outcome.OK) ? rodms : outcome;
    }

    Answer<SelfDefining> toAnswer() {
      return new Answer<>(new SelfDefining(orThrow().response), outcome);
    }
  }

  Result change(MethodSpec spec, Node node, FieldDef field, Value value, Cause cause) {
    return run(
        frame(MethodKind.CHANGE, spec, node, field),
        spec,
        cause,
        ChangeMethod.class,
        (code, call) -> code.change(call, value));
  }

  Result query(MethodSpec spec, Node node, FieldDef field, SelfDefining parameters) {
    return run(
        frame(MethodKind.QUERY, spec, node, field),
        spec,
        new Cause(RodmFunction.QUERY_FIELD, parameters),
        QueryMethod.class,
        QueryMethod::query);
  }

  Result notify(
      Subscription subscription, Node node, FieldDef field, Cause cause, boolean changed) {
    MethodSpec spec = subscription.method();
    return run(
        frame(MethodKind.NOTIFY, spec, node, field),
        spec,
        cause,
        NotifyMethod.class,
        (code, call) -> code.notify(call, subscription, changed));
  }

  Result named(Node node, FieldDef field, SelfDefining parameters) {
    if (field.type() != DataType.METHOD_SPEC) {
      throw new RodmException(
          Reason.WRONG_FIELD_TYPE,
          Lookup.place(node, field)
              + " is of type "
              + field.type().label()
              + ", and holds no method");
    }
    if (field.system() == SystemField.REFRESH && node instanceof ObjectNode) {
      return refresh(node.name());
    }
    MethodSpec spec = (MethodSpec) Reading.value(scope.model(), node, field);
    return run(
        frame(MethodKind.NAMED, spec, node, field),
        spec,
        new Cause(RodmFunction.TRIGGER_NAMED_METHOD, parameters),
        NamedMethod.class,
        NamedMethod::invoke);
  }

  Result independent(String name, SelfDefining parameters) {
    requireInstalled(name);
    return run(
        new CallStack.Frame(MethodKind.INDEPENDENT, name, null, null),
        MethodSpec.of(name),
        new Cause(RodmFunction.TRIGGER_OI_METHOD, parameters),
        ObjectIndependentMethod.class,
        ObjectIndependentMethod::run);
  }

  Result initialization(InitializationMethod code) {
    CallStack.Frame frame = new CallStack.Frame(MethodKind.INITIALIZATION, code.name(), null, null);
    return guarded(
        frame,
        new MethodCall(scope, frame, SelfDefining.EMPTY, new Cause(RodmFunction.TRIGGER_OI_METHOD)),
        code::initialize);
  }

  void requireInstalled(String name) {
    if (installed(name) == null) {
      throw new RodmException(
          Reason.METHOD_NOT_INSTALLED,
          "method "
              + Names.shown(name)
              + " is not installed; create it as an object of EKG_Method");
    }
  }

  /** The code is looked up for each call, so a refresh has only to see that it is there. */
  private Result refresh(String name) {
    if (name.equals(MethodSpec.NULL.method())) {
      return Result.of(Reason.NULL_METHOD.outcome());
    }
    return scope.environment().methods().find(name) != null
        ? Result.of(Outcome.OK)
        : Result.broken(
            Reason.METHOD_CODE_ABSENT.outcome(), "no running bundle provides method " + name);
  }

  private <M extends RodmMethod> Result run(
      CallStack.Frame frame,
      MethodSpec spec,
      Cause cause,
      Class<M> kind,
      BiConsumer<M, MethodContext> entry) {
    if (spec.isNull()) {
      return Result.of(Outcome.OK);
    }
    RodmMethod code = scope.environment().methods().find(spec.method());
    if (!kind.isInstance(code)) {
      String detail =
          "no running bundle provides " + frame.kind().label() + " method " + spec.method();
      scope.log(LogRecord.Type.SYSTEM_FAILURE, spec.method(), detail);
      return Result.broken(Reason.METHOD_CODE_ABSENT.outcome(), detail);
    }
    return guarded(
        frame,
        new MethodCall(scope, frame, spec.parameters(), cause),
        call -> entry.accept(kind.cast(code), call));
  }

  private Result guarded(CallStack.Frame frame, MethodCall call, Consumer<MethodContext> body) {
    scope.environment().statistics().count(frame.kind());
    int trace = traceBits(frame);
    if ((trace & MethodKind.TRACE_ENTRY) != 0) {
      scope.log(LogRecord.Type.METHOD_TRACE, frame.method(), "entered " + frame.describe());
    }
    Result result =
        scope.environment().watch().during(scope, frame, () -> contain(frame, call, body));
    if ((trace & MethodKind.TRACE_EXIT) != 0) {
      scope.log(
          LogRecord.Type.METHOD_TRACE,
          frame.method(),
          "left " + frame.describe() + " with " + result.outcome());
    }
    return result;
  }

  private Result contain(CallStack.Frame frame, MethodCall call, Consumer<MethodContext> body) {
    int mark = scope.model().mark();
    int depth = scope.stack().depth();
    try {
      scope.stack().push(frame);
      body.accept(call);
      return new Result(
          call.outcome(),
          call.outcome().returnCode() == 0 ? "" : frame.describe() + " set the code",
          call.response(),
          true);
    } catch (RodmUnavailableException e) {
      throw e;
    } catch (RodmException | NotAuthorizedException e) {
      scope.rollBack(mark);
      return Result.broken(
          Outcome.of(e),
          frame.describe()
              + ": "
              + (e instanceof RodmException refusal ? refusal.detail() : e.getMessage()));
    } catch (Throwable crash) {
      scope.rollBack(mark);
      return crashed(frame, crash);
    } finally {
      call.end();
      scope.stack().popTo(depth);
    }
  }

  private Result crashed(CallStack.Frame frame, Throwable crash) {
    String detail = frame.describe() + " failed with " + Names.shown(crash);
    StackTraceElement[] trace = crash.getStackTrace();
    scope.log(
        LogRecord.Type.ABEND,
        frame.method(),
        detail + (trace.length == 0 ? "" : " at " + trace[0]));
    LOG.debug("RODM {}", detail, crash);
    return Result.broken(Reason.METHOD_CRASHED.outcome(), detail);
  }

  /** The user's entry and exit bits, if this method or its kind is being traced. */
  private int traceBits(CallStack.Frame frame) {
    int bits = scope.userSetting(SystemField.TRACE_TYPE);
    ObjectNode method = bits == 0 ? null : installed(frame.method());
    boolean flagged =
        method != null && Reading.number(scope.model(), method, SystemField.TRACE_FLAG) == 1;
    return flagged || (bits & frame.kind().traceBit()) != 0 ? bits : 0;
  }

  private @Nullable ObjectNode installed(String name) {
    return scope.model().classOf(SystemClass.METHOD).objects().named(name);
  }

  private static CallStack.Frame frame(
      MethodKind kind, MethodSpec spec, Node node, FieldDef field) {
    return new CallStack.Frame(kind, spec.method(), node, field.name());
  }
}
