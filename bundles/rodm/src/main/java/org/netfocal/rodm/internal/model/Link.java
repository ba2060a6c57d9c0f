package org.netfocal.rodm.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * One link. It is a member of a doubly linked list at each of its ends, which are different
 * objects.
 */
public final class Link {
  private final long sequence;
  private final ObjectNode one;
  private final FieldName oneField;
  private final ObjectNode other;
  private final FieldName otherField;
  private @Nullable Link previousAtOne;
  private @Nullable Link nextAtOne;
  private @Nullable Link previousAtOther;
  private @Nullable Link nextAtOther;

  /** The sequence is the link's key in the store, and so restores the order of both lists. */
  public Link(long sequence, End one, End other) {
    this.sequence = sequence;
    this.one = one.object();
    this.oneField = one.field();
    this.other = other.object();
    this.otherField = other.field();
  }

  public long sequence() {
    return sequence;
  }

  public End one() {
    return new End(one, oneField);
  }

  public End other() {
    return new End(other, otherField);
  }

  public End farFrom(ObjectNode near) {
    return near == one ? other() : one();
  }

  @Nullable Link previous(ObjectNode at) {
    return at == one ? previousAtOne : previousAtOther;
  }

  @Nullable Link next(ObjectNode at) {
    return at == one ? nextAtOne : nextAtOther;
  }

  void setPrevious(ObjectNode at, @Nullable Link link) {
    if (at == one) {
      previousAtOne = link;
    } else {
      previousAtOther = link;
    }
  }

  void setNext(ObjectNode at, @Nullable Link link) {
    if (at == one) {
      nextAtOne = link;
    } else {
      nextAtOther = link;
    }
  }
}
