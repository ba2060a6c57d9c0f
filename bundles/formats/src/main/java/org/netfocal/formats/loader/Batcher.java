package org.netfocal.formats.loader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Gathers what the parser reports, and runs it in batches. So the target is never held while input
 * is awaited, and nothing is listed as done before it is stored.
 */
final class Batcher implements StatementListener {
  /** A batch ends with the statement that takes it to about this many bytes of memory. */
  private static final int FULL = 1_000_000;

  /** Only a statement that is huge by itself is cut in two. */
  private static final int OVERFULL = 8 * FULL;

  private static final int STEP_SIZE = 300;

  private sealed interface Step {}

  private record Run(Primitive primitive, Place place) implements Step {}

  private record Slip(Problem problem) implements Step {}

  private record Fault(Problem problem) implements Step {}

  private record End(String text) implements Step {}

  private final LoadTarget target;
  private final Listing listing;
  private final boolean stopAtError;
  private final Consumer<Place> stored;
  private final List<Step> steps = new ArrayList<>();
  private boolean fromUnload;
  private int size;
  private int next;
  private boolean statementFailed;
  private boolean stopped;

  Batcher(LoadTarget target, Listing listing, boolean stopAtError, Consumer<Place> stored) {
    this.target = target;
    this.listing = listing;
    this.stopAtError = stopAtError;
    this.stored = stored;
  }

  void startFile(boolean isUnload) {
    fromUnload = isUnload;
  }

  /** Whether a statement has failed and that ends the load. */
  boolean stopped() {
    return stopped;
  }

  /** Where the first primitive that is not yet stored stands. */
  Optional<Place> firstUnstored() {
    return steps.stream().filter(Run.class::isInstance).map(run -> ((Run) run).place()).findFirst();
  }

  @Override
  public void primitive(Primitive primitive, Place place) {
    steps.add(new Run(primitive, place));
    size += STEP_SIZE + size(primitive.operand());
    if (size > OVERFULL) {
      flush();
    }
  }

  @Override
  public void tolerated(Problem slip) {
    steps.add(new Slip(slip));
    size += STEP_SIZE;
  }

  @Override
  public void syntaxError(Problem error) {
    steps.add(new Fault(error));
    size += stopAtError ? FULL : STEP_SIZE;
  }

  @Override
  public void endOfStatement(String text) {
    steps.add(new End(text));
    size += text.length();
    if (size > FULL) {
      flush();
    }
  }

  void flush() {
    while (!steps.isEmpty() && !stopped) {
      List<Runnable> entries = new ArrayList<>(steps.size());
      next = 0;
      target.run(fromUnload, runner -> runSteps(runner, entries));
      entries.forEach(Runnable::run);
      List<Step> done = steps.subList(0, next);
      Place last = null;
      for (Step step : done) {
        last = step instanceof Run run ? run.place() : last;
      }
      done.clear();
      if (last != null) {
        stored.accept(last);
      }
    }
    steps.clear();
    size = 0;
  }

  private void runSteps(Function<Primitive, Verdict> runner, List<Runnable> entries) {
    for (; next < steps.size() && !stopped; next++) {
      Step step = steps.get(next);
      if (step instanceof End end) {
        entries.add(() -> listing.endOfStatement(end.text()));
        stopped = statementFailed && stopAtError;
        statementFailed = false;
      } else if (!statementFailed && !runStep(step, runner, entries)) {
        return;
      }
    }
  }

  /** Returns whether the step is finished. */
  private boolean runStep(Step step, Function<Primitive, Verdict> runner, List<Runnable> entries) {
    if (step instanceof Run run) {
      Verdict verdict = runner.apply(run.primitive());
      if (verdict.grade() == Verdict.Grade.UNFINISHED) {
        return false;
      }
      entries.add(() -> listing.ran(run.primitive(), run.place(), verdict));
      statementFailed = verdict.grade() == Verdict.Grade.FAILED;
    } else if (step instanceof Slip slip) {
      entries.add(() -> listing.tolerated(slip.problem()));
    } else if (step instanceof Fault fault) {
      entries.add(() -> listing.syntaxError(fault.problem()));
      statementFailed = true;
    }
    return true;
  }

  private static int size(Literal value) {
    if (value instanceof Literal.Text text) {
      return text.text().length();
    } else if (value instanceof Literal.Hex hex) {
      return hex.digits().length();
    } else if (value instanceof Literal.Items list) {
      return list.items().stream().mapToInt(item -> Long.SIZE + size(item)).sum();
    }
    return 0;
  }
}
