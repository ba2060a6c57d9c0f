package org.netfocal.api.rodm.method;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Runs once for each start of RODM, or on arrival if RODM has started. It needs no installing, and
 * is the only kind that may create classes and fields.
 */
@ConsumerType
public interface InitializationMethod extends RodmMethod {
  void initialize(MethodContext context);
}
