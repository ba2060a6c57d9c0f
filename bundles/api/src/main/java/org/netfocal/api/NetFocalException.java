package org.netfocal.api;

import org.jspecify.annotations.Nullable;

/** A request that failed. The message is for the user: what is wrong and what to do about it. */
public class NetFocalException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NetFocalException(String message) {
    super(message);
  }

  public NetFocalException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
