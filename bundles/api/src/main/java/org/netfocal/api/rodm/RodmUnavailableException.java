package org.netfocal.api.rodm;

import org.netfocal.api.UnavailableException;

/** RODM is loading, stopped, out of memory or held by a method. The same call may work later. */
public class RodmUnavailableException extends UnavailableException {
  private static final long serialVersionUID = 1L;

  private final Reason reason;

  public RodmUnavailableException(Reason reason, String detail) {
    super(detail + " (RODM " + reason.outcome() + ")");
    this.reason = reason;
  }

  public Outcome outcome() {
    return reason.outcome();
  }
}
