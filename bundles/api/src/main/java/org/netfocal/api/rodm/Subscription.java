package org.netfocal.api.rodm;

/** A notify method and whom it notifies: a SubscriptSpec. */
public record Subscription(MethodSpec method, Recipient recipient) implements Value {
  @Override
  public DataType type() {
    return DataType.SUBSCRIPT_SPEC;
  }
}
