package org.netfocal.intake.internal.snmp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.function.Supplier;
import org.netfocal.api.UnavailableException;
import org.snmp4j.security.AuthHMAC128SHA224;
import org.snmp4j.security.AuthHMAC192SHA256;
import org.snmp4j.security.AuthHMAC256SHA384;
import org.snmp4j.security.AuthHMAC384SHA512;
import org.snmp4j.security.AuthMD5;
import org.snmp4j.security.AuthSHA;
import org.snmp4j.security.AuthenticationProtocol;

/** The authentication protocols. Their names are stored, and never change. */
enum Auth {
  MD5("MD5", "MD5", AuthMD5::new),
  SHA("SHA", "SHA-1", AuthSHA::new),
  SHA_224("SHA-224", "SHA-224", AuthHMAC128SHA224::new),
  SHA_256("SHA-256", "SHA-256", AuthHMAC192SHA256::new),
  SHA_384("SHA-384", "SHA-384", AuthHMAC256SHA384::new),
  SHA_512("SHA-512", "SHA-512", AuthHMAC384SHA512::new);

  private static final int STRETCHED_LENGTH = 1 << 20;

  /** As Net-SNMP spells it. */
  final String label;

  private final String algorithm;

  @SuppressWarnings("ImmutableEnumChecker") // A constructor reference has no state.
  private final Supplier<AuthenticationProtocol> protocol;

  Auth(String label, String algorithm, Supplier<AuthenticationProtocol> protocol) {
    this.label = label;
    this.algorithm = algorithm;
    this.protocol = protocol;
  }

  static Auth parse(String name) {
    return Spelling.choose(
        "auth", name.replaceFirst("(?i)^SHA-?1$", "SHA"), List.of(values()), auth -> auth.label);
  }

  AuthenticationProtocol newProtocol() {
    return protocol.get();
  }

  MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance(algorithm);
    } catch (NoSuchAlgorithmException e) {
      throw new UnavailableException("this Java has no " + algorithm, e);
    }
  }

  /**
   * The slow half of RFC 3414's password-to-key, which is the same for every engine. The library
   * offers only the whole, and an unknown engine id must not cost a megabyte of hashing.
   */
  byte[] masterKey(String passphrase) {
    byte[] bytes = passphrase.getBytes(UTF_8);
    MessageDigest digest = newDigest();
    for (int left = STRETCHED_LENGTH; left > 0; left -= bytes.length) {
      digest.update(bytes, 0, Math.min(left, bytes.length));
    }
    return digest.digest();
  }

  /** The quick half, which ties a key to one engine. */
  byte[] localize(byte[] masterKey, byte[] engineId) {
    MessageDigest digest = newDigest();
    digest.update(masterKey);
    digest.update(engineId);
    return digest.digest(masterKey);
  }
}
