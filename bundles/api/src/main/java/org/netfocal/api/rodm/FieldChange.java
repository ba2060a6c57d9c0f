package org.netfocal.api.rodm;

/** One write of {@link Transaction#changeMultipleFields}. */
public record FieldChange(Field field, Value value, SelfDefining methodParameters) {
  public FieldChange(Field field, Value value) {
    this(field, value, SelfDefining.EMPTY);
  }
}
