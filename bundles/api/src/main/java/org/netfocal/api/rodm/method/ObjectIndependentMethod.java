package org.netfocal.api.rodm.method;

import org.osgi.annotation.versioning.ConsumerType;

/** Is triggered by its name, and reaches every class and object. */
@ConsumerType
public interface ObjectIndependentMethod extends RodmMethod {
  void run(MethodContext context);
}
