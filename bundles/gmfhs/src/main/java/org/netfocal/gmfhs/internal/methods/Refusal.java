package org.netfocal.gmfhs.internal.methods;

import org.netfocal.api.rodm.Outcome;
import org.netfocal.api.rodm.RodmException;

/** The reason codes of the GMFHS methods. All go with return code 8. */
enum Refusal {
  NOT_LINKED(45057),
  ALREADY_LINKED(45058),
  LOOP(45066),
  BAD_PARAMETERS(45070),
  NO_SUCH_OBJECT(45071),
  WRONG_CLASS(45083);

  private final int code;

  Refusal(int code) {
    this.code = code;
  }

  RodmException because(String cause) {
    return new RodmException(new Outcome(Outcome.REFUSED, code), cause);
  }
}
