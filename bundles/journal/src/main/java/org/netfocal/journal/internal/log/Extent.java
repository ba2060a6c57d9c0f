package org.netfocal.journal.internal.log;

/**
 * What a topic holds at one moment: the ids from {@code firstId} up to, but without, {@code endId},
 * and likewise the bytes, counted from the topic's beginning.
 */
public record Extent(long firstId, long endId, long firstByte, long endByte) {
  static final Extent NEW = new Extent(1, 1, 0, 0);

  public long entries() {
    return endId - firstId;
  }

  public long bytes() {
    return endByte - firstByte;
  }

  public long lastId() {
    return endId - 1;
  }
}
