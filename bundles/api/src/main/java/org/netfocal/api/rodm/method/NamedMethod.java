package org.netfocal.api.rodm.method;

import org.osgi.annotation.versioning.ConsumerType;

/** Is held in a MethodSpec field, and runs when it is triggered there. */
@ConsumerType
public interface NamedMethod extends RodmMethod {
  void invoke(MethodContext context);
}
