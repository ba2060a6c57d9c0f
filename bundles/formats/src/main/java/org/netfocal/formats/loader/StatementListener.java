package org.netfocal.formats.loader;

/** Told of a file's statements as they are read. */
public interface StatementListener {
  /** The next primitive of the current statement. */
  void primitive(Primitive primitive, Place place);

  /** A slip whose meaning is plain, and which was read as it was meant. */
  void tolerated(Problem slip);

  /** The current statement goes wrong here. Nothing more of it is reported. */
  void syntaxError(Problem error);

  /**
   * The current statement has ended.
   *
   * @param text the statement as written, or empty if it is too long to quote
   */
  void endOfStatement(String text);
}
