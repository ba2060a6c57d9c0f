package org.netfocal.api.rodm;

import org.netfocal.api.NetFocalException;
import org.netfocal.api.security.NotAuthorizedException;
import org.netfocal.api.store.StoreFullException;

/**
 * A return code and a reason code. Success often has a reason other than zero.
 *
 * @param returnCode 0 done, 4 warning, 8 refused, 12 severe
 * @param reasonCode one of {@link Reason}, or 32768 to 65535 from a method
 */
public record Outcome(int returnCode, int reasonCode) implements Reply {
  public static final int WARNING = 4;
  public static final int REFUSED = 8;
  public static final int SEVERE = 12;
  public static final Outcome OK = new Outcome(0, 0);

  /** The codes for any exception that a RODM call ends with. */
  public static Outcome of(NetFocalException failure) {
    if (failure instanceof RodmException refusal) {
      return refusal.outcome();
    }
    if (failure instanceof RodmUnavailableException unavailable) {
      return unavailable.outcome();
    }
    if (failure instanceof NotAuthorizedException) {
      return Reason.NOT_AUTHORIZED.outcome();
    }
    return failure instanceof StoreFullException
        ? Reason.OUT_OF_STORAGE.outcome()
        : Reason.TRANSACTION_FAILED.outcome();
  }

  @Override
  public Outcome outcome() {
    return this;
  }

  public boolean is(Reason reason) {
    return reasonCode == reason.code();
  }

  /** Whether the return code is 8 or 12. */
  public boolean failed() {
    return returnCode >= REFUSED;
  }

  /** The one with the higher return code, or this one if they are level. */
  public Outcome worse(Outcome other) {
    return other.returnCode > returnCode ? other : this;
  }

  /** The reason in words. */
  public String meaning() {
    return Reason.of(reasonCode).map(Reason::meaning).orElse("a method set this code");
  }

  /** Such as {@code 8/66}. */
  @Override
  public String toString() {
    return returnCode + "/" + reasonCode;
  }
}
