package org.netfocal.rodm.internal.function;

import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.RodmException;

/**
 * A function fails, but what it did stays, as when a method sets a return code. The function's
 * {@link Gate} turns it into a {@link RodmException}.
 */
final class KeptFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final RodmException failure;

  KeptFailure(Outcome outcome, String detail) {
    super(detail, null, false, false);
    failure = new RodmException(outcome, detail);
  }

  RodmException failure() {
    return failure;
  }
}
