package org.netfocal.intake.internal.flow;

import java.util.Locale;

/** Why something that was sent is not in the journal, or not all of it. */
public enum Drop {
  SENDER_NOT_ALLOWED,
  QUEUE_FULL,
  KERNEL_SYSLOG,
  KERNEL_TRAP,
  EMPTY,
  BINARY,
  TRUNCATED,
  FRAME_TOO_LARGE,
  UNFINISHED_FRAME,
  TOO_MANY_CONNECTIONS,
  TLS_FAILED,
  MALFORMED,
  NOT_A_NOTIFICATION,
  WRONG_COMMUNITY,
  UNKNOWN_USER,
  WRONG_SECURITY_LEVEL,
  AUTHENTICATION_FAILED,
  DECRYPTION_FAILED,
  NOT_IN_TIME_WINDOW,
  REPEATED_INFORM,
  STOPPED,
  INTERNAL_ERROR;

  /** The {@code reason} label of the drop counter. */
  public String reason() {
    return name().toLowerCase(Locale.ROOT);
  }
}
