package org.netfocal.formats.loader;

import java.util.function.Consumer;
import java.util.function.Function;
import org.netfocal.api.NetFocalException;

/** What a load's primitives are run against. */
@FunctionalInterface
public interface LoadTarget {
  /** Runs nothing, so that only the syntax is checked. */
  LoadTarget NONE = (fromUnload, batch) -> batch.accept(primitive -> Verdict.DONE);

  /**
   * Runs a batch as one transaction, by giving it the function that runs a primitive.
   *
   * @param fromUnload whether the file is an unload
   * @throws NetFocalException if nothing of the batch was kept
   */
  void run(boolean fromUnload, Consumer<Function<Primitive, Verdict>> batch);
}
