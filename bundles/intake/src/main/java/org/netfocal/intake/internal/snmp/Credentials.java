package org.netfocal.intake.internal.snmp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.intake.SnmpUser;
import org.netfocal.formats.record.RecordReader;
import org.netfocal.formats.record.RecordWriter;
import org.netfocal.intake.internal.flow.Drop;
import org.snmp4j.security.AuthenticationProtocol;
import org.snmp4j.security.ByteArrayWindow;
import org.snmp4j.security.DecryptParams;
import org.snmp4j.security.PrivacyProtocol;
import org.snmp4j.smi.OctetString;

/** One user's protocols and keys, and what it does with them. Passphrases are not kept. */
final class Credentials {
  private static final int SHORTEST_PASSPHRASE = 8;
  private static final int LONGEST_PASSPHRASE = 1024;
  private static final int MOST_CACHED_KEYS = 4096;

  private final @Nullable Auth auth;
  private final @Nullable Privacy privacy;
  private final byte[] authKey;
  private final byte[] privacyKey;
  private final @Nullable AuthenticationProtocol signer;
  private final @Nullable PrivacyProtocol cipher;

  /** Lengthening a key as Cisco does is slow, so those are kept, by engine id. */
  private final Map<ByteBuffer, byte[]> lengthenedKeys = new RecentlyUsed<>(MOST_CACHED_KEYS);

  private Credentials(
      @Nullable Auth auth, byte[] authKey, @Nullable Privacy privacy, byte[] privacyKey) {
    this.auth = auth;
    this.authKey = authKey;
    this.privacy = privacy;
    this.privacyKey = privacyKey;
    this.signer = auth == null ? null : auth.newProtocol();
    this.cipher = privacy == null ? null : privacy.newProtocol();
  }

  static Credentials of(SnmpUser user) {
    String authName = given(user.auth());
    String privacyName = given(user.priv());
    Auth auth = authName == null ? null : Auth.parse(authName);
    Privacy privacy = privacyName == null ? null : Privacy.parse(privacyName);
    if (privacy != null && auth == null) {
      throw new InvalidInputException(
          "priv needs auth too: SNMPv3 encrypts only what it authenticates");
    }
    return new Credentials(
        auth, key("auth", auth, user.authPassphrase()),
        privacy, key("priv", privacy == null ? null : auth, user.privPassphrase()));
  }

  static Credentials decode(byte[] record) {
    RecordReader in = new RecordReader(record);
    String auth = in.optionalText();
    byte[] authKey = in.bytes();
    String privacy = in.optionalText();
    return new Credentials(
        auth == null ? null : Auth.parse(auth),
        authKey,
        privacy == null ? null : Privacy.parse(privacy),
        in.bytes());
  }

  byte[] encode() {
    return new RecordWriter()
        .optionalText(auth == null ? null : auth.label)
        .bytes(authKey)
        .optionalText(privacy == null ? null : privacy.label)
        .bytes(privacyKey)
        .toByteArray();
  }

  SnmpUser describe(String name) {
    return new SnmpUser(
        name, auth == null ? null : auth.label, null, privacy == null ? null : privacy.label, null);
  }

  /** The one security level at which this user is heard. */
  int level() {
    return (auth == null ? 0 : V3Message.AUTHENTICATED)
        | (privacy == null ? 0 : V3Message.ENCRYPTED);
  }

  int digestLength() {
    return requireNonNull(signer).getAuthenticationCodeLength();
  }

  boolean isAuthentic(V3Message message) {
    if (message.digestLength != digestLength()) {
      return false;
    }
    byte[] signed = Arrays.copyOf(message.body.bytes, message.length);
    sign(signed, message.digestAt, message.engineId);
    return MessageDigest.isEqual(signed, Arrays.copyOf(message.body.bytes, message.length));
  }

  /** Writes the digest of the message into it. */
  void sign(byte[] message, int digestAt, byte[] engineId) {
    byte[] key = requireNonNull(auth).localize(authKey, engineId);
    ByteArrayWindow digest = new ByteArrayWindow(message, digestAt, digestLength());
    if (!requireNonNull(signer).authenticate(key, message, 0, message.length, digest)) {
      throw new IllegalStateException("could not compute an " + auth.label + " digest");
    }
  }

  byte[] decrypt(V3Message message) throws Refused {
    PrivacyProtocol protocol = requireNonNull(cipher);
    byte[] secret = message.body.octets(BerReader.OCTET_STRING);
    byte[] plain = null;
    if (message.salt.length == protocol.getDecryptParamsLength()
        && protocol.getEncryptedLength(secret.length) == secret.length) {
      DecryptParams salt = new DecryptParams(message.salt, 0, message.salt.length);
      plain =
          protocol.decrypt(
              secret,
              0,
              secret.length,
              cipherKey(message.engineId),
              message.boots,
              message.time,
              salt);
    }
    if (plain == null) {
      throw new Refused(Drop.DECRYPTION_FAILED);
    }
    return plain;
  }

  /** Encrypts, and leaves in {@code salt} what the receiver needs to decrypt. */
  byte[] encrypt(byte[] plain, byte[] engineId, long boots, long time, DecryptParams salt) {
    return requireNonNull(cipher)
        .encrypt(plain, 0, plain.length, cipherKey(engineId), boots, time, salt);
  }

  private byte[] cipherKey(byte[] engineId) {
    PrivacyProtocol protocol = requireNonNull(cipher);
    byte[] key = requireNonNull(auth).localize(privacyKey, engineId);
    if (key.length >= protocol.getMinKeyLength()) {
      return Arrays.copyOf(key, protocol.getMinKeyLength());
    }
    return lengthenedKeys.computeIfAbsent(
        ByteBuffer.wrap(engineId),
        unused -> protocol.extendShortKey(key, new OctetString(), engineId, signer));
  }

  private static byte[] key(String field, @Nullable Auth hash, @Nullable String passphrase) {
    String text = passphrase == null ? "" : passphrase;
    if (hash == null) {
      if (!text.isEmpty()) {
        throw new InvalidInputException(
            "the " + field + " passphrase needs its protocol; give " + field + " too");
      }
      return new byte[0];
    }
    int length = text.getBytes(UTF_8).length;
    if (length < SHORTEST_PASSPHRASE || length > LONGEST_PASSPHRASE) {
      throw new InvalidInputException(
          "the "
              + field
              + " passphrase must have from "
              + SHORTEST_PASSPHRASE
              + " to "
              + LONGEST_PASSPHRASE
              + " characters");
    }
    return hash.masterKey(text);
  }

  private static @Nullable String given(@Nullable String protocol) {
    return protocol == null || protocol.isBlank() || protocol.equalsIgnoreCase("none")
        ? null
        : protocol;
  }
}
