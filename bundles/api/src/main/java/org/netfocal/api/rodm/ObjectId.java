package org.netfocal.api.rodm;

import org.jspecify.annotations.Nullable;

/**
 * Identifies an object: its class in the top 24 bits, then its number there. Zero is the null
 * value.
 */
public record ObjectId(long value) implements EntityId, Comparable<ObjectId> {
  private static final int NUMBER_BITS = 40;

  public static ObjectId of(ClassId parent, long number) {
    return new ObjectId((long) parent.value() << NUMBER_BITS | number);
  }

  @Override
  public ClassId classId() {
    return new ClassId((int) (value >>> NUMBER_BITS));
  }

  /** Rises from 1 in the order in which the objects of a class are created. */
  public long number() {
    return value & ((1L << NUMBER_BITS) - 1);
  }

  @Override
  public DataType type() {
    return DataType.OBJECT_ID;
  }

  @Override
  public int compareTo(ObjectId other) {
    return Long.compareUnsigned(value, other.value);
  }

  /** Unlike the hash of a long, keeps apart the objects of neighbouring classes. */
  @Override
  public int hashCode() {
    return (int) (value >>> NUMBER_BITS) * 0x9E3779B9 + (int) value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ObjectId id && id.value == value;
  }
}
