package org.netfocal.rodm.internal.function;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmException;
import org.netfocal.rodm.internal.log.MethodKind;
import org.netfocal.rodm.internal.model.FieldName;
import org.netfocal.rodm.internal.model.Node;

/** The methods and observers that are running in a transaction, one inside another. */
final class CallStack {
  static final int MAX_DEPTH = 128;

  /** Methods that set each other off without repeating can still be too many to wait for. */
  static final int MAX_NESTED_RUNS = 10_000_000;

  private static final int PROBE_FRAMES = 1024;

  /** One running method, and where it runs. */
  record Frame(MethodKind kind, String method, @Nullable Node node, @Nullable FieldName field) {
    String describe() {
      return kind.label()
          + " method "
          + method
          + (node == null ? "" : " on field " + field + " of " + node);
    }
  }

  /** An observer has no frame. */
  private final List<@Nullable Frame> frames = new ArrayList<>();

  private int nestedRuns;

  /**
   * Overflows the stack now if it is nearly used up, so that a method that recurses by itself fails
   * here and not in the middle of a change.
   */
  static void requireRoom() {
    descend(PROBE_FRAMES);
  }

  private static void descend(int frames) {
    if (frames > 0) {
      descend(frames - 1);
    }
  }

  int depth() {
    return frames.size();
  }

  void push(@Nullable Frame frame) {
    if (frame != null && frames.contains(frame)) {
      throw new RodmException(
          Reason.RECURSION,
          "method " + frame.method() + " is running here already, and cannot call itself");
    }
    nestedRuns = frames.isEmpty() ? 0 : nestedRuns + (frame == null ? 0 : 1);
    if (frames.size() >= MAX_DEPTH || nestedRuns > MAX_NESTED_RUNS) {
      throw new RodmException(
          Reason.RECURSION,
          "methods may set each other off "
              + MAX_DEPTH
              + " deep and "
              + MAX_NESTED_RUNS
              + " times in all");
    }
    frames.add(frame);
  }

  void popTo(int depth) {
    while (frames.size() > depth) {
      frames.remove(frames.size() - 1);
    }
  }
}
