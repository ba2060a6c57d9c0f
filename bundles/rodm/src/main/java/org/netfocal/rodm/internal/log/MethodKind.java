package org.netfocal.rodm.internal.log;

import java.util.Locale;
import org.netfocal.api.rodm.RodmFunction.Origin;

/** The six kinds of method. */
public enum MethodKind {
  QUERY(0x04, Origin.OBJECT_SPECIFIC_METHOD),
  CHANGE(0x08, Origin.OBJECT_SPECIFIC_METHOD),
  NOTIFY(0x10, Origin.OBJECT_SPECIFIC_METHOD),
  NAMED(0x20, Origin.OBJECT_SPECIFIC_METHOD),
  INDEPENDENT(0x40, Origin.OBJECT_INDEPENDENT_METHOD),
  INITIALIZATION(0x40, Origin.INITIALIZATION_METHOD);

  /** The bits of EKG_MTraceType that say when to trace. */
  public static final int TRACE_ENTRY = 0x01;

  public static final int TRACE_EXIT = 0x02;

  private final int traceBit;
  private final Origin origin;

  MethodKind(int traceBit, Origin origin) {
    this.traceBit = traceBit;
    this.origin = origin;
  }

  /** Its bit in EKG_MTraceType. */
  public int traceBit() {
    return traceBit;
  }

  public Origin origin() {
    return origin;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
