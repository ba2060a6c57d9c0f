package org.netfocal.rodm.internal.storage;

import java.nio.ByteBuffer;
import org.netfocal.api.rodm.Notification;
import org.netfocal.api.rodm.ObjectId;
import org.netfocal.api.store.Table;
import org.netfocal.rodm.internal.model.Node;
import org.netfocal.rodm.internal.model.ObjectNode;
import org.netfocal.rodm.internal.model.Slot;

/**
 * The keys of RODM's table. The first byte says what a key is, and their order is the order in
 * which one scan can load them.
 *
 * <p>An object's record holds the values it had when it was created. Each later change is one small
 * key just after that record, which overrides it.
 */
final class Layout {
  static final Table TABLE = new Table("rodm-model", 1, Table.Use.READ_AT_START);

  static final byte COUNTERS = 0;

  /** Then the field ID. */
  static final byte FIELD_NAME = 1;

  /** Then the class ID. */
  static final byte CLASS = 2;

  /** Then the class ID: the next object number, which a deleted object can no longer show. */
  static final byte NEXT_NUMBER = 3;

  /** Then the object ID, with number 0 for a class; for a slot also the field ID and its kind. */
  static final byte ENTITY = 4;

  /** Then the link's sequence. */
  static final byte LINK = 5;

  /** Then the queue's object ID and the block's sequence. */
  static final byte BLOCK = 6;

  static final int OBJECT_KEY_LENGTH = 9;

  private Layout() {}

  static byte[] key(byte kind) {
    return new byte[] {kind};
  }

  static byte[] key(byte kind, long number) {
    return ByteBuffer.allocate(OBJECT_KEY_LENGTH).put(kind).putLong(number).array();
  }

  static byte[] objectKey(ObjectNode object) {
    return key(ENTITY, object.id().value());
  }

  static byte[] slotKey(Node node, Slot slot) {
    ObjectId id =
        node instanceof ObjectNode object ? object.id() : ObjectId.of(node.id().classId(), 0);
    return ByteBuffer.allocate(OBJECT_KEY_LENGTH + 5)
        .put(ENTITY)
        .putLong(id.value())
        .putInt(slot.field().id().value())
        .put((byte) slot.kind().code())
        .array();
  }

  static byte[] blockKey(ObjectNode queue, Notification block) {
    return ByteBuffer.allocate(OBJECT_KEY_LENGTH + Long.BYTES)
        .put(BLOCK)
        .putLong(queue.id().value())
        .putLong(block.sequence())
        .array();
  }
}
