package org.netfocal.api.rodm.method;

import org.netfocal.api.rodm.Subscription;
import org.osgi.annotation.versioning.ConsumerType;

/** Runs for a subscription, after each field change, link or unlink. */
@ConsumerType
public interface NotifyMethod extends RodmMethod {
  /** {@code changed} is false if the new value equals the old. */
  void notify(MethodContext context, Subscription subscription, boolean changed);
}
