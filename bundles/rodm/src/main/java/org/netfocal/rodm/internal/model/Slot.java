package org.netfocal.rodm.internal.model;

import org.netfocal.api.rodm.Value;

/**
 * Names one thing that an entity can hold for a field. There is one of each, compared by identity.
 */
public final class Slot {
  /** What a slot holds. The codes are stored. */
  public enum Kind {
    /** A {@link Value}, or a {@link Stamped} one. */
    VALUE(1),
    QUERY(2),
    CHANGE(3),
    NOTIFY(4),
    /** Links, which are stored apart from both their ends. */
    LINKS(0);

    private final int code;

    Kind(int code) {
      this.code = code;
    }

    public int code() {
      return code;
    }
  }

  private final FieldName field;
  private final Kind kind;

  Slot(FieldName field, Kind kind) {
    this.field = field;
    this.kind = kind;
  }

  public FieldName field() {
    return field;
  }

  public Kind kind() {
    return kind;
  }
}
