package org.netfocal.api.intake;

import org.jspecify.annotations.Nullable;

/**
 * An SNMPv3 user. It serves every device, whatever its engine id.
 *
 * @param auth the protocol as Net-SNMP spells it, such as {@code SHA-256}; null for none
 * @param priv likewise, such as {@code AES}
 */
public record SnmpUser(
    String name,
    @Nullable String auth,
    @Nullable String authPassphrase,
    @Nullable String priv,
    @Nullable String privPassphrase) {

  /** Leaves out the passphrases, so that no log can hold them. */
  @Override
  public String toString() {
    return "SnmpUser[" + name + ", " + auth + ", " + priv + "]";
  }
}
