package org.netfocal.formats.loader;

import org.netfocal.api.rodm.SelfDefining;

/** What one statement may hold. Lines and files may be of any length. */
public final class Limits {
  /** Characters in a word that has no quotes. */
  public static final int WORD = 1024;

  /** Characters in a string, or bytes in a hex string, with all its pieces joined. */
  public static final int STRING = 32_767;

  /** Lists inside lists. */
  public static final int NESTING = SelfDefining.MAX_DEPTH;

  /** Characters and items in one value, other than a list of links. */
  public static final int VALUE = 1_000_000;

  /** Links in one value of CREATE or SET. */
  public static final int LINKS = 250_000;

  /** Parameters of INVOKED_WITH. */
  public static final int PARAMETERS = 8;

  private Limits() {}
}
