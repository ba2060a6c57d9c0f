package org.netfocal.intake.internal.snmp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.message.Message;
import org.netfocal.api.message.Trap;
import org.netfocal.api.message.Varbind;
import org.netfocal.intake.internal.flow.Drop;

/** A trap or inform PDU. That of version 1 is translated as RFC 3584, section 3.1, says. */
final class Notification {
  static final int RESPONSE = 0xA2;
  static final int REPORT = 0xA8;

  private static final int TRAP_V1 = 0xA4;
  private static final int INFORM = 0xA6;
  private static final int TRAP_V2 = 0xA7;
  private static final int ENTERPRISE_SPECIFIC = 6;

  private static final String UP_TIME = "1.3.6.1.2.1.1.3.0";
  private static final String TRAP_OID = "1.3.6.1.6.3.1.1.4.1.0";
  private static final String TRAP_ENTERPRISE = "1.3.6.1.6.3.1.1.4.3.0";
  private static final String TRAP_ADDRESS = "1.3.6.1.6.3.18.1.3.0";
  private static final String STANDARD_TRAPS = "1.3.6.1.6.3.1.1.5.";
  private static final Map<String, String> NAMES =
      Map.of(
          STANDARD_TRAPS + 1, "coldStart",
          STANDARD_TRAPS + 2, "warmStart",
          STANDARD_TRAPS + 3, "linkDown",
          STANDARD_TRAPS + 4, "linkUp",
          STANDARD_TRAPS + 5, "authenticationFailure",
          STANDARD_TRAPS + 6, "egpNeighborLoss");

  private final int type;
  private final long requestId;
  private final Trap trap;
  private final byte[] bytes;
  private final int varbindsFrom;
  private final int end;

  private Notification(int type, long requestId, Trap trap, BerReader in, int varbindsFrom) {
    this.type = type;
    this.requestId = requestId;
    this.trap = trap;
    this.bytes = in.bytes;
    this.varbindsFrom = varbindsFrom;
    this.end = in.end();
  }

  static Notification read(BerReader in) throws Refused {
    int type = in.peekTag();
    in.enter(type);
    if (type == TRAP_V1) {
      return new Notification(type, 0, version1(in), in, 0);
    } else if (type != TRAP_V2 && type != INFORM) {
      throw new Refused(Drop.NOT_A_NOTIFICATION);
    }
    long requestId = in.integer();
    in.integer();
    in.integer();
    int varbindsFrom = in.position();
    List<Varbind> varbinds = Varbinds.readList(in);
    String oid = find(varbinds, TRAP_OID, Varbinds.OID);
    if (oid == null) {
      throw new Refused(Drop.MALFORMED);
    }
    return new Notification(type, requestId, new Trap(oid, varbinds), in, varbindsFrom);
  }

  boolean isInform() {
    return type == INFORM;
  }

  /** The PDU that acknowledges an inform. It is the same for each retransmission. */
  byte[] response() {
    return Ber.pdu(RESPONSE, requestId, Arrays.copyOfRange(bytes, varbindsFrom, end));
  }

  Message toMessage(String sender, Map<String, String> attributes) {
    String origin = find(trap.varbinds(), TRAP_ADDRESS, Varbinds.IP_ADDRESS);
    String host = origin != null && isDevice(origin) ? origin : sender;
    return new Message(
        Message.Source.TRAP, null, host, null, null, text(), Map.of(), trap, attributes);
  }

  private String text() {
    StringBuilder text = new StringBuilder(NAMES.getOrDefault(trap.oid(), trap.oid()));
    for (Varbind varbind : trap.varbinds()) {
      if (!varbind.value().isEmpty() && !isEnvelope(varbind.oid())) {
        text.append(' ').append(varbind.value());
      }
    }
    return text.toString();
  }

  private static boolean isEnvelope(String oid) {
    return oid.equals(UP_TIME)
        || oid.equals(TRAP_OID)
        || oid.equals(TRAP_ADDRESS)
        || oid.equals(TRAP_ENTERPRISE);
  }

  private static boolean isDevice(String address) {
    return address.indexOf('.') > 0 && !address.equals("0.0.0.0");
  }

  /** The community is not among the variables added, because viewers may read them. */
  private static Trap version1(BerReader in) throws Refused {
    String enterprise = in.oid();
    Varbind agent = Varbinds.value(TRAP_ADDRESS, in);
    long generic = in.integer();
    long specific = in.integer() & 0xFFFF_FFFFL;
    BerReader.require(generic >= 0 && generic <= ENTERPRISE_SPECIFIC);
    String oid =
        generic == ENTERPRISE_SPECIFIC
            ? enterprise + ".0." + specific
            : STANDARD_TRAPS + (generic + 1);
    List<Varbind> varbinds = new ArrayList<>();
    varbinds.add(Varbinds.value(UP_TIME, in));
    varbinds.add(new Varbind(TRAP_OID, Varbinds.OID, oid, null));
    varbinds.addAll(Varbinds.readList(in));
    if (find(varbinds, TRAP_ADDRESS, Varbinds.IP_ADDRESS) == null) {
      varbinds.add(agent);
    }
    if (find(varbinds, TRAP_ENTERPRISE, Varbinds.OID) == null) {
      varbinds.add(new Varbind(TRAP_ENTERPRISE, Varbinds.OID, enterprise, null));
    }
    return new Trap(oid, varbinds);
  }

  private static @Nullable String find(List<Varbind> varbinds, String oid, String type) {
    for (Varbind varbind : varbinds) {
      if (varbind.oid().equals(oid) && varbind.type().equals(type)) {
        return varbind.value();
      }
    }
    return null;
  }
}
