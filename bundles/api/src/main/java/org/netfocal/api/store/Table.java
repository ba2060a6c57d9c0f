package org.netfocal.api.store;

/**
 * A named, ordered set of keys, created on first use.
 *
 * @param name lower-case letters, digits and dashes, starting with its owner's name
 * @param formatVersion the version of the owner's encoding; the store refuses to open a table that
 *     was written with another, so that no release misreads what it does not know
 * @param use part of the table's format, like its version
 */
public record Table(String name, int formatVersion, Use use) {
  /** What the table is made fast for. Every operation works on either kind. */
  public enum Use {
    /** Reads among the writes. */
    QUERIED,
    /**
     * Writes in any order, for an owner that reads it all once: each read first sorts what is new.
     */
    READ_AT_START
  }

  public Table(String name, int formatVersion) {
    this(name, formatVersion, Use.QUERIED);
  }

  public Table {
    if (!name.matches("[a-z][a-z0-9-]*") || formatVersion < 1) {
      throw new IllegalArgumentException("not a table: " + name + " version " + formatVersion);
    }
  }
}
