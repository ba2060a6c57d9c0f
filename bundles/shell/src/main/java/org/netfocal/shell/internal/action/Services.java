package org.netfocal.shell.internal.action;

import org.netfocal.api.UnavailableException;

/**
 * Finds a service at the moment it is needed, so that a stopped component takes no command away.
 */
public interface Services {
  /**
   * Returns the service, for one use.
   *
   * @param component names its provider in the error
   * @throws UnavailableException if it is not there now
   */
  <T> T get(Class<T> type, String component);
}
