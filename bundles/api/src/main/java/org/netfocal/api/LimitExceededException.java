package org.netfocal.api;

/** The input is larger or deeper than a stated limit, which the message gives. */
public class LimitExceededException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  public LimitExceededException(String message) {
    super(message);
  }
}
