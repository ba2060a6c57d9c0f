package org.netfocal.api.rodm.method;

import org.netfocal.api.rodm.Value;
import org.osgi.annotation.versioning.ConsumerType;

/** Runs in place of a field change, and before a link or unlink. */
@ConsumerType
public interface ChangeMethod extends RodmMethod {
  /**
   * Nothing is stored unless this calls {@link MethodContext#store}. On a link field, {@code value}
   * is the other end, and any return code but zero vetoes.
   */
  void change(MethodContext context, Value value);
}
