package org.netfocal.api.rodm;

/** A field, by name or by ID. */
public sealed interface Field permits Field.Name, FieldId {
  static Name named(String name) {
    return new Name(name);
  }

  /** A field by its name. */
  record Name(String name) implements Field {
    @Override
    public String toString() {
      return name;
    }
  }
}
