package org.netfocal.formats.loader;

import org.netfocal.api.InvalidInputException;
import org.netfocal.api.rodm.Subfield;

/** The loader's spelling of subfields. */
public final class Subfields {
  private static final String PREVIOUS = "PREV_VALUE";

  private Subfields() {}

  public static String name(Subfield subfield) {
    return subfield == Subfield.PREV_VAL ? PREVIOUS : subfield.name();
  }

  /**
   * Reads the loader's spelling or the API's, in any case.
   *
   * @throws InvalidInputException if it is neither
   */
  public static Subfield parse(String text) {
    for (Subfield subfield : Subfield.values()) {
      if (name(subfield).equalsIgnoreCase(text) || subfield.name().equalsIgnoreCase(text)) {
        return subfield;
      }
    }
    throw new InvalidInputException(
        text + " is not a subfield; give VALUE, QUERY, CHANGE, NOTIFY, PREV_VALUE or TIMESTAMP");
  }
}
