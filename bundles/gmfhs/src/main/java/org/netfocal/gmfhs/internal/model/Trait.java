package org.netfocal.gmfhs.internal.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.rodm.Bytes;
import org.netfocal.api.rodm.ListValue;
import org.netfocal.api.rodm.Value;

/** What an object is to aggregation. Its ResourceTraits field decides, whatever its class. */
public enum Trait {
  REAL,
  AGGREGATE,
  NEITHER;

  static final Bytes REAL_ITEM = Bytes.ofText("REAL    ");
  static final Bytes AGGREGATE_ITEM = Bytes.ofText("AGG     ");

  // Items are padded to eight characters, but a loader file may well leave the blanks out.
  private static final Map<Bytes, Trait> BY_ITEM =
      Map.of(
          REAL_ITEM,
          REAL,
          Bytes.ofText("REAL"),
          REAL,
          AGGREGATE_ITEM,
          AGGREGATE,
          Bytes.ofText("AGG"),
          AGGREGATE);

  /** The first item that names a trait decides. */
  static Trait in(@Nullable Value traits) {
    if (traits instanceof ListValue.IndexList list) {
      for (Bytes item : list.items()) {
        Trait trait = BY_ITEM.get(item);
        if (trait != null) {
          return trait;
        }
      }
    }
    return NEITHER;
  }
}
