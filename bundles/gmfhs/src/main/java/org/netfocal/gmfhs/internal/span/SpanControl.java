package org.netfocal.gmfhs.internal.span;

import org.netfocal.api.security.Caller;

/** Says what span of control allows a caller. */
@FunctionalInterface
public interface SpanControl {
  SpanControl OFF = caller -> Clearance.UNRESTRICTED;

  /** Ask once for each request, before reading RODM. */
  Clearance clearance(Caller caller);
}
