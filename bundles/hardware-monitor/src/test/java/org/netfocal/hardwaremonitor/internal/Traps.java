package org.netfocal.hardwaremonitor.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.netfocal.api.message.Message;
import org.netfocal.api.message.Trap;
import org.netfocal.api.message.Varbind;

/** Traps as the intake hands them over. */
final class Traps {
  static final String LINK_DOWN = "1.3.6.1.6.3.1.1.5.3";
  static final String LINK_UP = "1.3.6.1.6.3.1.1.5.4";
  static final String COLD_START = "1.3.6.1.6.3.1.1.5.1";
  static final String IF_INDEX = "1.3.6.1.2.1.2.2.1.1";
  static final String IF_DESCR = "1.3.6.1.2.1.2.2.1.2";
  static final String IF_OPER_STATUS = "1.3.6.1.2.1.2.2.1.8";
  static final String IF_NAME = "1.3.6.1.2.1.31.1.1.1.1";
  static final String IF_ALIAS = "1.3.6.1.2.1.31.1.1.1.18";

  private Traps() {}

  static Message linkDown(String host, int index) {
    return trap(host, LINK_DOWN, integer(IF_INDEX + "." + index, index));
  }

  static Message linkUp(String host, int index) {
    return trap(host, LINK_UP, integer(IF_INDEX + "." + index, index));
  }

  static Message trap(String host, String oid, Varbind... varbinds) {
    Trap trap = new Trap(oid, List.of(varbinds));
    return new Message(Message.Source.TRAP, null, host, null, null, oid, Map.of(), trap, Map.of());
  }

  static Varbind integer(String oid, int value) {
    return new Varbind(oid, "INTEGER", Integer.toString(value), null);
  }

  static Varbind text(String oid, String value) {
    return new Varbind(oid, "OCTET STRING", value, HexFormat.of().formatHex(value.getBytes(UTF_8)));
  }
}
