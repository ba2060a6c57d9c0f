package org.netfocal.gmfhs.internal.devices;

/** What became of one resource event. */
public enum EventResult {
  STATUS_CHANGED,
  STATUS_KEPT,
  /** Its device is new, and there are too many. */
  DEVICE_LIMIT,
  /** Its interface is new, and there are too many. */
  INTERFACE_LIMIT,
  /** It is about neither a device nor an interface. */
  UNKNOWN_RESOURCE,
  /** RODM, or a site's method in it, refused a change. */
  REFUSED;

  public boolean isDrop() {
    return this != STATUS_CHANGED && this != STATUS_KEPT;
  }
}
