package org.netfocal.rodm.internal.model;

import org.netfocal.api.rodm.ObjectLink;

/** A link field of one object. */
public record End(ObjectNode object, FieldName field) {
  public ObjectLink toValue() {
    return new ObjectLink(object.id(), field.id());
  }

  @Override
  public String toString() {
    return object + "." + field;
  }
}
