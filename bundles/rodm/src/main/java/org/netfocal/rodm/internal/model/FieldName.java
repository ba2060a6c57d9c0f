package org.netfocal.rodm.internal.model;

import org.netfocal.api.rodm.FieldId;
import org.netfocal.api.rodm.Subfield;

/** A field's name and ID, which all classes share. There is one of each, compared by identity. */
public final class FieldName {
  private final FieldId id;
  private final String text;
  private final Slot value = new Slot(this, Slot.Kind.VALUE);
  private final Slot query = new Slot(this, Slot.Kind.QUERY);
  private final Slot change = new Slot(this, Slot.Kind.CHANGE);
  private final Slot subscriptions = new Slot(this, Slot.Kind.NOTIFY);
  private final Slot links = new Slot(this, Slot.Kind.LINKS);

  public FieldName(int id, String text) {
    this.id = new FieldId(id);
    this.text = text;
  }

  public FieldId id() {
    return id;
  }

  public String text() {
    return text;
  }

  public Slot value() {
    return value;
  }

  public Slot subscriptions() {
    return subscriptions;
  }

  Slot links() {
    return links;
  }

  /** The slot that holds a subfield; prev_val and timestamp go with the value. */
  public Slot slot(Subfield subfield) {
    return switch (subfield) {
      case VALUE, PREV_VAL, TIMESTAMP -> value;
      case QUERY -> query;
      case CHANGE -> change;
      case NOTIFY -> subscriptions;
    };
  }

  @Override
  public String toString() {
    return text;
  }
}
