package org.netfocal.api.rodm;

/** Who sees a field. */
public enum FieldScope {
  /** The defining class, its subclasses and their objects. */
  PUBLIC,
  /** The defining class alone. */
  PRIVATE,
  /** As public, and {@link RodmView#locate} finds objects by it. */
  PUBLIC_INDEXED
}
