package org.netfocal.api.security;

import java.time.Duration;
import org.netfocal.api.NetFocalException;

/** A login was refused. The message never says whether the user exists. */
public class LoginFailedException extends NetFocalException {
  private static final long serialVersionUID = 1L;

  private final Duration retryAfter;

  public LoginFailedException(String message, Duration retryAfter) {
    super(message);
    this.retryAfter = retryAfter;
  }

  /** Zero for wrong credentials; otherwise the client is being slowed, and should wait so long. */
  public Duration retryAfter() {
    return retryAfter;
  }
}
