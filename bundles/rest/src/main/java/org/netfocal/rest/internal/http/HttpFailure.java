package org.netfocal.rest.internal.http;

import org.netfocal.api.NetFocalException;

/** A failure that only HTTP knows of, such as a path that names nothing. */
public final class HttpFailure extends NetFocalException {
  private static final long serialVersionUID = 1L;

  private final int status;

  public HttpFailure(int status, String message) {
    super(message);
    this.status = status;
  }

  int status() {
    return status;
  }
}
