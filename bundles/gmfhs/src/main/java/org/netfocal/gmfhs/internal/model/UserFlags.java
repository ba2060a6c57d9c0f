package org.netfocal.gmfhs.internal.model;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.Entity;
import org.netfocal.api.rodm.Field;
import org.netfocal.api.rodm.RodmView;
import org.netfocal.api.rodm.SelfDefining;
import org.netfocal.api.rodm.Transaction;
import org.netfocal.api.rodm.Value;
import org.netfocal.api.status.ResourceDetails;

/** The bits of the UserStatus field, and the note that each carries in UserStatusNotes. */
public final class UserFlags {
  public static final int MARKED = 0x80000000;
  public static final int AUTOMATIC_RESUME = 0x40000000;
  public static final int SUSPENDED = 0x20000000;
  public static final int ALERT_PENDING = 0x10000000;
  public static final int INCONSISTENT = 0x08000000;
  public static final int AUTOMATION = 0x04000000;
  public static final int NOT_MONITORED = 0x02000000;
  public static final int CHILD_SUSPENDED = 0x00800000;
  public static final int SUSPENSION = SUSPENDED | AUTOMATIC_RESUME;

  private static final Field NOTES = Field.named("UserStatusNotes");

  private UserFlags() {}

  public static int of(RodmView view, Entity object) {
    return view.hasField(object, Fields.USER_STATUS)
        ? in(view.value(object, Fields.USER_STATUS))
        : 0;
  }

  /** Bytes that the value lacks are zero. */
  public static int in(Value value) {
    int flags = 0;
    if (value instanceof Value.AnonymousVar field) {
      for (int i = 0; i < Math.min(Integer.BYTES, field.bytes().length()); i++) {
        flags |= field.bytes().at(i) << (24 - Byte.SIZE * i);
      }
    }
    return flags;
  }

  /** Gives the bits of {@code mask} their values in {@code wanted}, and writes only a change. */
  public static void set(Transaction tx, Entity object, int mask, int wanted) {
    int before = of(tx, object);
    int after = (before & ~mask) | (wanted & mask);
    if (after != before && tx.hasField(object, Fields.USER_STATUS)) {
      byte[] bytes = ByteBuffer.allocate(Integer.BYTES).putInt(after).array();
      tx.changeField(object, Fields.USER_STATUS, Value.of(Bytes.of(bytes)));
    }
  }

  /** The names of the flags that are on. */
  public static List<String> names(int flags) {
    return IntStream.range(0, Integer.SIZE)
        .map(position -> flags & (MARKED >>> position))
        .filter(bit -> bit != 0)
        .mapToObj(UserFlags::name)
        .toList();
  }

  public static String name(int bit) {
    return switch (bit) {
      case MARKED -> "marked";
      case AUTOMATIC_RESUME -> "automatic resume";
      case SUSPENDED -> "suspended";
      case ALERT_PENDING -> "alert pending";
      case INCONSISTENT -> "threshold inconsistency";
      case AUTOMATION -> "automation in progress";
      case NOT_MONITORED -> "not monitored";
      case CHILD_SUSPENDED -> "child suspended";
      default -> "X'%08X'".formatted(bit);
    };
  }

  public static List<ResourceDetails.Note> notes(RodmView view, Entity object) {
    List<ResourceDetails.Note> notes = new ArrayList<>();
    for (List<Value> row : ModelReader.rows(view, object, NOTES, 4)) {
      if (row.get(0) instanceof Value.CharVar flag
          && row.get(1) instanceof Value.CharVar operator
          && row.get(2) instanceof Value.TimeStamp time
          && row.get(3) instanceof Value.CharVar text) {
        notes.add(
            new ResourceDetails.Note(flag.text(), operator.text(), time.instant(), text.text()));
      }
    }
    return notes;
  }

  /** Replaces the note of the same flag. An object of a class without notes keeps none. */
  public static void note(Transaction tx, Entity object, ResourceDetails.Note note) {
    if (tx.hasField(object, NOTES)) {
      List<Value> rows =
          Stream.concat(
                  notes(tx, object).stream().filter(old -> !old.flag().equals(note.flag())),
                  Stream.of(note))
              .map(UserFlags::row)
              .toList();
      tx.changeField(object, NOTES, new SelfDefining(rows));
    }
  }

  private static Value row(ResourceDetails.Note note) {
    return SelfDefining.of(
        Value.of(note.flag()),
        Value.of(note.operator()),
        Value.TimeStamp.of(note.time()),
        Value.of(note.text()));
  }
}
