package org.netfocal.rodm.internal.log;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import org.netfocal.api.rodm.RodmFunction;

/**
 * How often each function was called and each kind of method ran, since the start or the last
 * clearing.
 */
public final class ApiStatistics {
  /** The calls of one function. A warning counts as done. */
  public record Row(
      RodmFunction function, long userDone, long userFailed, long methodDone, long methodFailed) {}

  private record Calls(
      LongAdder userDone, LongAdder userFailed, LongAdder methodDone, LongAdder methodFailed) {
    Calls() {
      this(new LongAdder(), new LongAdder(), new LongAdder(), new LongAdder());
    }
  }

  private record Period(
      Instant since, Map<RodmFunction, Calls> calls, Map<MethodKind, LongAdder> runs) {
    Period(Instant since) {
      this(since, new EnumMap<>(RodmFunction.class), new EnumMap<>(MethodKind.class));
      for (RodmFunction function : RodmFunction.values()) {
        calls.put(function, new Calls());
      }
      for (MethodKind kind : MethodKind.values()) {
        runs.put(kind, new LongAdder());
      }
    }
  }

  private final Clock clock;
  private volatile Period period;

  public ApiStatistics(Clock clock) {
    this.clock = clock;
    this.period = new Period(clock.instant());
  }

  public void count(RodmFunction function, boolean byMethod, boolean failed) {
    Calls calls = requireNonNull(period.calls().get(function));
    if (byMethod) {
      (failed ? calls.methodFailed() : calls.methodDone()).increment();
    } else {
      (failed ? calls.userFailed() : calls.userDone()).increment();
    }
  }

  /** Adds calls by a user that all went well. */
  public void add(RodmFunction function, long calls) {
    requireNonNull(period.calls().get(function)).userDone().add(calls);
  }

  public void count(MethodKind kind) {
    requireNonNull(period.runs().get(kind)).increment();
  }

  public void clear() {
    period = new Period(clock.instant());
  }

  public Instant since() {
    return period.since();
  }

  public long runs(MethodKind kind) {
    return requireNonNull(period.runs().get(kind)).sum();
  }

  /** The functions that were called at all. */
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    period
        .calls()
        .forEach(
            (function, calls) ->
                rows.add(
                    new Row(
                        function,
                        calls.userDone().sum(),
                        calls.userFailed().sum(),
                        calls.methodDone().sum(),
                        calls.methodFailed().sum())));
    rows.removeIf(
        row -> row.userDone() + row.userFailed() + row.methodDone() + row.methodFailed() == 0);
    return rows;
  }
}
