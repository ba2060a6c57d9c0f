package org.netfocal.soap.internal.envelope;

import org.netfocal.api.NetFocalException;

/** A request that is answered with a SOAP fault. The message is its {@code faultstring}. */
public final class GatewayFault extends NetFocalException {
  private static final long serialVersionUID = 1L;

  /** Why a request failed, as the figures count it. */
  public enum Reason {
    TOO_LARGE,
    TOO_SLOW,
    CUT_SHORT,
    BUSY,
    MALFORMED,
    HEADER_NOT_UNDERSTOOD,
    LOGIN_FAILED,
    UNKNOWN_COMMAND,
    NOT_AUTHORIZED,
    TIMED_OUT,
    UNAVAILABLE,
    INTERNAL_ERROR;

    /** Whether the request was discarded before all of it had arrived. */
    public boolean isUnread() {
      return this == TOO_LARGE || this == TOO_SLOW || this == CUT_SHORT || this == BUSY;
    }
  }

  private final Reason reason;
  private final String detail;

  public GatewayFault(Reason reason, String message) {
    this(reason, message, message);
  }

  public GatewayFault(Reason reason, String message, String detail) {
    super(message);
    this.reason = reason;
    this.detail = detail;
  }

  public Reason reason() {
    return reason;
  }

  /** The text of {@code detail/znvFault}. */
  public String detail() {
    return detail;
  }
}
