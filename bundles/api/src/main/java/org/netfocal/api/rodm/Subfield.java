package org.netfocal.api.rodm;

import java.util.Locale;

/** The parts of a field. Only the value is always there. */
public enum Subfield {
  VALUE(1),
  QUERY(2),
  CHANGE(3),
  NOTIFY(4),
  PREV_VAL(5),
  TIMESTAMP(6);

  private final int id;

  Subfield(int id) {
    this.id = id;
  }

  public int id() {
    return id;
  }

  /** The name as the manual writes it, such as {@code prev_val}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
