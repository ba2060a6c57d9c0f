package org.netfocal.security.internal.user;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.util.Arrays;
import org.netfocal.api.UnavailableException;

/** The password of {@code admin} at first start: the one given, or else a new one to show once. */
public final class FirstPassword {
  private static final String VARIABLE = "NETFOCAL_ADMIN_PASSWORD";

  /** Without the characters that are easily misread. */
  private static final String ALPHABET = "abcdefghijkmnpqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789";

  private static final int LENGTH = 20;
  private static final SecureRandom RANDOM = new SecureRandom();

  private FirstPassword() {}

  /** What this process was started with; empty if nothing. */
  public static String given() {
    String value = System.getenv(VARIABLE);
    if (value == null || value.isEmpty()) {
      return System.getProperty("netfocal.admin.password", "");
    }
    return value.chars().allMatch(c -> c < 0x80) ? value : undamaged(value);
  }

  /** Returns {@code given} unless it is empty; a generated one is left for the launcher to show. */
  public static String choose(String given, Path dataDirectory) {
    if (!given.isEmpty()) {
      return given;
    }
    StringBuilder password = new StringBuilder();
    RANDOM.ints(LENGTH, 0, ALPHABET.length()).forEach(i -> password.append(ALPHABET.charAt(i)));
    Path file = dataDirectory.resolve("initial-admin-password");
    try {
      // Only its owner can read a temporary file, and the launcher never sees half of one.
      Path draft = Files.createTempFile(dataDirectory, "password", null);
      Files.move(Files.writeString(draft, password + "\n"), file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UnavailableException("cannot write " + file + ": " + e.getMessage(), e);
    }
    return password.toString();
  }

  /**
   * In the C locale of most services, Java 17 decodes the environment as ASCII and loses the rest.
   */
  private static String undamaged(String decoded) {
    try {
      return Arrays.stream(Files.readString(Path.of("/proc/self/environ"), ISO_8859_1).split("\0"))
          .filter(entry -> entry.startsWith(VARIABLE + "="))
          .map(
              entry ->
                  TypedText.decode(entry.substring(VARIABLE.length() + 1).getBytes(ISO_8859_1)))
          .findFirst()
          .orElse(decoded);
    } catch (IOException notLinux) {
      return decoded;
    }
  }
}
