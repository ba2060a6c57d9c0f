package org.netfocal.api.security;

import org.netfocal.api.NetFocalException;

/** The caller is known, but lacks the role. */
public class NotAuthorizedException extends NetFocalException {
  private static final long serialVersionUID = 1L;

  public NotAuthorizedException(Caller caller, Role needed, String action) {
    super(caller.name() + " may not " + action + "; that needs the " + needed.label() + " role");
  }
}
