package org.netfocal.rodm.internal.function;

import java.util.function.BooleanSupplier;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmUnavailableException;

/** Refuses to let the model grow when the heap is nearly full. Only the writer calls it. */
public final class HeapGuard {
  /** About what an object, a link or a new local value takes besides its data. */
  static final int ITEM_BYTES = 100;

  private static final int BYTES_BETWEEN_CHECKS = 256 * 1024;

  private final BooleanSupplier heapIsLow;
  private long unchecked = BYTES_BETWEEN_CHECKS;

  public HeapGuard(BooleanSupplier heapIsLow) {
    this.heapIsLow = heapIsLow;
  }

  public static RodmUnavailableException exhausted() {
    return new RodmUnavailableException(
        Reason.OUT_OF_STORAGE,
        "the Java heap is nearly full; delete objects, or give NetFocal more memory");
  }

  /** Is told how much the model is about to grow. What does not grow it always passes. */
  void reserve(int bytes) {
    if (bytes <= 0) {
      return;
    }
    unchecked += bytes;
    if (unchecked >= BYTES_BETWEEN_CHECKS) {
      if (heapIsLow.getAsBoolean()) {
        throw exhausted();
      }
      unchecked = 0;
    }
  }
}
