package org.netfocal.api.store;

/**
 * A named, ordered set of keys, created on first use.
 *
 * @param name lower-case letters, digits and dashes, starting with its owner's name
 * @param formatVersion the version of the owner's encoding; the store refuses to open a table that
 *     was written with another, so that no release misreads what it does not know
 */
public record Table(String name, int formatVersion) {
  public Table {
    if (!name.matches("[a-z][a-z0-9-]*") || formatVersion < 1) {
      throw new IllegalArgumentException("not a table: " + name + " version " + formatVersion);
    }
  }
}
