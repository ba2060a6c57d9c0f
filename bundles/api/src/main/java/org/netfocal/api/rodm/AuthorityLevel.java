package org.netfocal.api.rodm;

import org.netfocal.api.security.Role;

/** RODM's six levels of authority, and the least role that holds each. */
public enum AuthorityLevel {
  CONNECT(1, Role.VIEWER),
  QUERY(2, Role.VIEWER),
  ACT(3, Role.OPERATOR),
  CHECKPOINT(4, Role.OPERATOR),
  /** Classes, fields, subfields and the installing of methods. */
  STRUCTURE(5, Role.ADMIN),
  STOP(6, Role.ADMIN);

  private final int number;
  private final Role role;

  AuthorityLevel(int number, Role role) {
    this.number = number;
    this.role = role;
  }

  public int number() {
    return number;
  }

  public Role role() {
    return role;
  }
}
