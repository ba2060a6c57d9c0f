package org.netfocal.api.rodm.method;

import org.osgi.annotation.versioning.ConsumerType;

/** Runs before a field is read. It may run on several threads at once. */
@ConsumerType
public interface QueryMethod extends RodmMethod {
  /**
   * What it gives to {@link MethodContext#respond} is the answer; if nothing, the field's value is.
   */
  void query(MethodContext context);
}
