package org.netfocal.api.rodm;

/** Identifies a class. Zero is the null value. */
public record ClassId(int value) implements EntityId {
  @Override
  public ClassId classId() {
    return this;
  }

  @Override
  public DataType type() {
    return DataType.CLASS_ID;
  }
}
