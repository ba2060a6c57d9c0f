package org.netfocal.api.view;

import org.netfocal.api.InvalidInputException;

/** There is no such view or resource, or none that the caller's span of control includes. */
public class NoSuchViewException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  public NoSuchViewException(String message) {
    super(message);
  }
}
