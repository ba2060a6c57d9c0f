package org.netfocal.api.rodm;

/** One end of a link: a field of an object. */
public record ObjectLink(ObjectId object, FieldId field) implements Value {
  /** What an ObjectLink field holds while it is not linked. */
  public static final ObjectLink NULL = new ObjectLink(new ObjectId(0), new FieldId(0));

  public boolean isNull() {
    return object.value() == 0;
  }

  @Override
  public DataType type() {
    return DataType.OBJECT_LINK;
  }
}
