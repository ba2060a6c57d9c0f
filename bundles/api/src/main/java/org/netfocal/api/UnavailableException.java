package org.netfocal.api;

import org.jspecify.annotations.Nullable;

/** Something the request needs is stopped or out of room. The same request may work later. */
public class UnavailableException extends NetFocalException {
  private static final long serialVersionUID = 1L;

  public UnavailableException(String message) {
    super(message);
  }

  public UnavailableException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
