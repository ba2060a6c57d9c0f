package org.netfocal.api.rodm;

import java.util.List;

/**
 * A sequence of values of any types: 32,767 bytes at most in NetView's layout, nested up to {@link
 * #MAX_DEPTH}.
 */
public record SelfDefining(List<Value> items) implements ListValue<Value> {
  public static final int MAX_DEPTH = 64;
  public static final SelfDefining EMPTY = new SelfDefining(List.of());

  public SelfDefining {
    items = List.copyOf(items);
  }

  public static SelfDefining of(Value... items) {
    return new SelfDefining(List.of(items));
  }

  @Override
  public DataType type() {
    return DataType.SELF_DEFINING;
  }
}
