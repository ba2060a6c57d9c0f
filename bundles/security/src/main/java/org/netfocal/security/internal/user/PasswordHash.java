package org.netfocal.security.internal.user;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.netfocal.api.NetFocalException;
import org.netfocal.formats.record.RecordReader;
import org.netfocal.formats.record.RecordWriter;

/** A salted, slow hash of a password. It is stored with its scheme and cost, so both can change. */
public final class PasswordHash {
  /** OWASP's figure for PBKDF2-HMAC-SHA256. */
  public static final int ITERATIONS = 600_000;

  private static final int PBKDF2_HMAC_SHA256 = 1;
  private static final int SALT_BYTES = 16;
  private static final int HASH_BYTES = 32;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final int iterations;
  private final byte[] salt;
  private final byte[] hash;

  private PasswordHash(int iterations, byte[] salt, byte[] hash) {
    this.iterations = iterations;
    this.salt = salt;
    this.hash = hash;
  }

  public static PasswordHash of(String password, int iterations) {
    byte[] salt = randomBytes(SALT_BYTES);
    return new PasswordHash(iterations, salt, derive(password, salt, iterations));
  }

  /** A hash that no password matches, and that takes as long to check as a real one. */
  public static PasswordHash decoy(int iterations) {
    return new PasswordHash(iterations, randomBytes(SALT_BYTES), randomBytes(HASH_BYTES));
  }

  public boolean matches(String password) {
    return MessageDigest.isEqual(hash, derive(password, salt, iterations));
  }

  /** Differs each time a password is set, so whatever is tied to it ends with that password. */
  public String stamp() {
    return HexFormat.of().formatHex(salt);
  }

  void write(RecordWriter record) {
    record.octet(PBKDF2_HMAC_SHA256).unsigned(iterations).bytes(salt).bytes(hash);
  }

  static PasswordHash read(RecordReader record) {
    int scheme = record.octet();
    if (scheme != PBKDF2_HMAC_SHA256) {
      throw new NetFocalException(
          "a stored password uses hash scheme " + scheme + ", which needs a newer release");
    }
    return new PasswordHash(record.count(), record.bytes(), record.bytes());
  }

  private static byte[] derive(String password, byte[] salt, int iterations) {
    // Keyboards differ in whether they send an accent with its letter or after it.
    char[] composed = Normalizer.normalize(password, Normalizer.Form.NFC).toCharArray();
    try {
      return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
          .generateSecret(new PBEKeySpec(composed, salt, iterations, HASH_BYTES * Byte.SIZE))
          .getEncoded();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime cannot compute PBKDF2-HMAC-SHA256", e);
    }
  }

  private static byte[] randomBytes(int count) {
    byte[] bytes = new byte[count];
    RANDOM.nextBytes(bytes);
    return bytes;
  }
}
