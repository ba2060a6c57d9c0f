package org.netfocal.intake.internal.snmp;

import java.util.List;
import java.util.function.Supplier;
import org.snmp4j.security.Priv3DES;
import org.snmp4j.security.PrivAES128;
import org.snmp4j.security.PrivAES192;
import org.snmp4j.security.PrivAES256;
import org.snmp4j.security.PrivDES;
import org.snmp4j.security.PrivacyProtocol;
import org.snmp4j.security.nonstandard.PrivAES192With3DESKeyExtension;
import org.snmp4j.security.nonstandard.PrivAES256With3DESKeyExtension;

/**
 * The privacy protocols. Those ending in C lengthen a short key as Cisco does. Names are stored.
 */
enum Privacy {
  DES("DES", PrivDES::new),
  TRIPLE_DES("3DES", Priv3DES::new),
  AES("AES", PrivAES128::new),
  AES_192("AES-192", PrivAES192::new),
  AES_256("AES-256", PrivAES256::new),
  AES_192_C("AES-192-C", PrivAES192With3DESKeyExtension::new),
  AES_256_C("AES-256-C", PrivAES256With3DESKeyExtension::new);

  /** As Net-SNMP spells it. */
  final String label;

  @SuppressWarnings("ImmutableEnumChecker") // A constructor reference has no state.
  private final Supplier<PrivacyProtocol> protocol;

  Privacy(String label, Supplier<PrivacyProtocol> protocol) {
    this.label = label;
    this.protocol = protocol;
  }

  static Privacy parse(String name) {
    return Spelling.choose(
        "priv",
        name.replaceFirst("(?i)^AES-?128$", "AES"),
        List.of(values()),
        privacy -> privacy.label);
  }

  PrivacyProtocol newProtocol() {
    return protocol.get();
  }
}
