package org.netfocal.api.security;

import org.osgi.annotation.versioning.ProviderType;

/** The one authority check. Services call it, so that no door can forget to. */
@ProviderType
public interface Authority {
  /**
   * Returns if the caller has the role, and otherwise audits the refusal.
   *
   * @param action what is being tried, worded to follow "may not", such as {@code import a log}
   * @throws NotAuthorizedException if the caller lacks the role
   */
  void require(Caller caller, Role role, String action);

  /**
   * Records a change that the caller has made. It never throws, as the change stands anyway.
   *
   * @param change such as {@code added user ada as viewer}; never a secret
   */
  void audit(Caller caller, String change);
}
