package org.netfocal.shell.internal.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyPairResourceWriter;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.common.util.security.SecurityUtils;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.security.LocalAccess;

/** The host key and the local secret, in files that only the owner can read. */
final class KeyFiles {
  private static final SecureRandom RANDOM = new SecureRandom();

  private KeyFiles() {}

  /** The host key, which is made at first start. */
  static KeyPair hostKey(LocalAccess local) throws IOException {
    Path file = local.publicHostKeyFile().resolveSibling("ssh-host-key");
    try {
      if (!Files.exists(file)) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        OpenSSHKeyPairResourceWriter.INSTANCE.writePrivateKey(
            KeyUtils.generateKeyPair(KeyPairProvider.ECDSA_SHA2_NISTP256, 256),
            "netfocal",
            null,
            text);
        write(file, text.toString(UTF_8));
      }
      KeyPair key = read(file);
      write(local.publicHostKeyFile(), PublicKeyEntry.toString(key.getPublic()) + "\n");
      return key;
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw unreadable(file, e);
    }
  }

  static String newSecret(LocalAccess local) throws IOException {
    byte[] bytes = new byte[32];
    RANDOM.nextBytes(bytes);
    String secret = HexFormat.of().formatHex(bytes);
    write(local.secretFile(), secret + "\n");
    return secret;
  }

  private static KeyPair read(Path file) throws IOException, GeneralSecurityException {
    try (InputStream in = Files.newInputStream(file)) {
      Iterable<KeyPair> keys = SecurityUtils.loadKeyPairIdentities(null, file::toString, in, null);
      if (keys == null || !keys.iterator().hasNext()) {
        throw unreadable(file, null);
      }
      return keys.iterator().next();
    }
  }

  private static IOException unreadable(Path file, @Nullable Exception cause) {
    return new IOException(file + " holds no usable key; remove it to have a new one made", cause);
  }

  private static void write(Path file, String text) throws IOException {
    Path folder = Files.createDirectories(requireNonNull(file.getParent()));
    Path draft =
        Files.createTempFile(
            folder,
            "draft",
            null,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    try {
      Files.move(
          Files.writeString(draft, text, StandardOpenOption.SYNC),
          file,
          StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
