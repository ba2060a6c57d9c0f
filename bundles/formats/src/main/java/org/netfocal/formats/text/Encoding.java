package org.netfocal.formats.text;

/** How a file holds its text. {@link TextReader} tells which from the first bytes. */
public enum Encoding {
  /** UTF-8, except that a line which is not valid UTF-8 is read as Windows-1252 or Latin-1. */
  UTF_8,
  UTF_16LE,
  UTF_16BE,
  UTF_32LE,
  UTF_32BE,
  /** Code page 037, 500 or 1047, with NL or LF after each line. */
  EBCDIC_LINES,
  /**
   * Code page 037, 500 or 1047, in records of 80 bytes, or of a print line, with nothing between
   * them.
   */
  EBCDIC_CARDS;

  public boolean isEbcdic() {
    return this == EBCDIC_LINES || this == EBCDIC_CARDS;
  }
}
