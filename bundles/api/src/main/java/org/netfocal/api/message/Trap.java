package org.netfocal.api.message;

import java.util.List;

/**
 * An SNMP notification in its version 2 form. OIDs are numeric, with no leading dot.
 *
 * @param oid its identity; that of a version 1 trap follows RFC 3584
 */
public record Trap(String oid, List<Varbind> varbinds) {
  public Trap {
    varbinds = List.copyOf(varbinds);
  }
}
