package org.netfocal.security.internal.login;

/** What came of checking a password. */
enum Verdict {
  RIGHT,
  WRONG,
  /** Too many others were waiting. */
  NOT_CHECKED
}
