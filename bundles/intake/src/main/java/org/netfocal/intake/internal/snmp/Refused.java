package org.netfocal.intake.internal.snmp;

import org.netfocal.intake.internal.flow.Drop;

/** A datagram that is not taken. It has no stack trace, since a flood of them must be cheap. */
final class Refused extends Exception {
  private static final long serialVersionUID = 1L;

  final Drop reason;

  Refused(Drop reason) {
    super(reason.name(), null, false, false);
    this.reason = reason;
  }
}
