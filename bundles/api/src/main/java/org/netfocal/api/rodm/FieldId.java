package org.netfocal.api.rodm;

/** Identifies a field's name, and so is the same in every class. Zero is the null value. */
public record FieldId(int value) implements Field, Value {
  @Override
  public DataType type() {
    return DataType.FIELD_ID;
  }
}
