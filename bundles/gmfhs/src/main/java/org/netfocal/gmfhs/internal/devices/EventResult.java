package org.netfocal.gmfhs.internal.devices;

/** What became of one resource event. */
public enum EventResult {
  STATUS_CHANGED,
  STATUS_KEPT,
  /** Its device is new, and there are too many. */
  DEVICE_LIMIT,
  /** Its interface is new, and there are too many. */
  INTERFACE_LIMIT,
  /** RODM has no object for it. */
  UNKNOWN_RESOURCE,
  /** It is older than the last report that was applied. */
  STALE,
  /** No table has a status for its type of alert. */
  UNTRANSLATABLE,
  /** RODM, or a site's method in it, refused a change. */
  REFUSED;

  public boolean isDrop() {
    return this != STATUS_CHANGED && this != STATUS_KEPT;
  }
}
