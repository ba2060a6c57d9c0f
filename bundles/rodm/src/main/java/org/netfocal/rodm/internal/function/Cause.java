package org.netfocal.rodm.internal.function;

import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Reason;
import org.netfocal.api.rodm.RodmFunction;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Value;

/**
 * The request behind the methods that a function runs.
 *
 * @param parameters the short-lived ones
 */
record Cause(
    RodmFunction function,
    SelfDefining parameters,
    @Nullable Value newValue,
    @Nullable Value oldValue) {
  Cause {
    int most =
        function == RodmFunction.TRIGGER_OI_METHOD
            ? ValueRules.MAX_BYTES
            : ValueRules.MAX_PARAMETERS;
    ValueRules.checkParameters(parameters, most, Reason.SHORT_LIVED_TOO_LONG);
  }

  Cause(RodmFunction function, SelfDefining parameters) {
    this(function, parameters, null, null);
  }

  Cause(RodmFunction function) {
    this(function, SelfDefining.EMPTY);
  }
}
