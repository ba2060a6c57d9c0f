package org.netfocal.api.store;

import org.netfocal.api.UnavailableException;

/** The disk under the data directory is full. Writes work again once there is room. */
public class StoreFullException extends UnavailableException {
  private static final long serialVersionUID = 1L;

  public StoreFullException(String message) {
    super(message);
  }
}
