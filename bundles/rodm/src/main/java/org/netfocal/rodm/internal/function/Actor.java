package org.netfocal.rodm.internal.function;

import java.util.function.Supplier;
import org.netfocal.api.rodm.AuthorityLevel;
import org.netfocal.api.security.Authority;
import org.netfocal.api.security.Caller;
import org.slf4j.LoggerFactory;

/**
 * Who runs a transaction.
 *
 * @param user the application ID
 */
public record Actor(Caller caller, String user, Supplier<Authority> authority) {
  /** Components are not checked, so that they go on working while security restarts. */
  public void require(AuthorityLevel level, String action) {
    if (!caller.isComponent()) {
      authority.get().require(caller, level.role(), action);
    }
  }

  /** Records a change that has been made, and so must not fail. */
  public void audit(String change) {
    try {
      if (!caller.isComponent()) {
        authority.get().audit(caller, change);
      }
    } catch (RuntimeException e) {
      LoggerFactory.getLogger(Actor.class)
          .warn("Not audited, as security is away: {} {}", caller.name(), change);
    }
  }
}
