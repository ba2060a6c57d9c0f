package org.netfocal.formats.loader;

/** Ends the parsing of one statement. */
final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final transient Problem problem;

  SyntaxError(Place place, String text) {
    // A bad file may have millions of these, and none needs a stack trace.
    super(text, null, false, false);
    this.problem = new Problem(place, text);
  }
}
