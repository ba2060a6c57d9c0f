package org.netfocal.api;

/** The request itself is wrong. The message names the place and the cause. */
public class InvalidInputException extends NetFocalException {
  private static final long serialVersionUID = 1L;

  public InvalidInputException(String message) {
    super(message);
  }
}
