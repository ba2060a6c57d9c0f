package org.netfocal.api.rodm;

import org.netfocal.api.InvalidInputException;

/** A function that failed, or a query for something that does not exist. */
public class RodmException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final String detail;
  private final int returnCode;
  private final int reasonCode;

  /** The message is {@code detail}, which names the place and the cause, and then the codes. */
  public RodmException(Outcome outcome, String detail) {
    super(detail + " (RODM " + outcome + ")");
    this.detail = detail;
    returnCode = outcome.returnCode();
    reasonCode = outcome.reasonCode();
  }

  public RodmException(Reason reason, String detail) {
    this(reason.outcome(), detail);
  }

  /** The message without the codes. */
  public String detail() {
    return detail;
  }

  public Outcome outcome() {
    return new Outcome(returnCode, reasonCode);
  }

  /** For what a change finds missing by a query, whose return code 4 is then an 8. */
  public RodmException asRefusal() {
    return new RodmException(
        new Outcome(Math.max(returnCode, Outcome.REFUSED), reasonCode), detail());
  }

  public boolean is(Reason reason) {
    return reasonCode == reason.code();
  }
}
