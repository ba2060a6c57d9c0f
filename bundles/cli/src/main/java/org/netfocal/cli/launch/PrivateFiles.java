package org.netfocal.cli.launch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Files that only their owner can read, and that a crash never leaves half written. */
final class PrivateFiles {
  private static final SecureRandom RANDOM = new SecureRandom();

  private PrivateFiles() {}

  static void createDirectory(Path directory) throws IOException {
    Files.createDirectories(directory);
    Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwx------"));
  }

  static void write(Path file, String text) throws IOException {
    write(file, text.getBytes(UTF_8));
  }

  static void write(Path file, byte[] content) throws IOException {
    // Not createTempFile, whose first use fixes the JVM's temporary directory before it is set.
    Path staged = file.resolveSibling("." + file.getFileName() + ".new");
    Files.deleteIfExists(staged);
    Files.createFile(
        staged, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    try {
      Files.write(staged, content, StandardOpenOption.WRITE, StandardOpenOption.DSYNC);
      Files.move(staged, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(staged);
    }
  }

  /** The secret in a file, which is first made if it is missing. */
  static String secret(Path file, @Nullable String preferred) throws IOException {
    if (!Files.exists(file)) {
      byte[] random = new byte[12];
      RANDOM.nextBytes(random);
      write(file, (preferred == null ? HexFormat.of().formatHex(random) : preferred) + "\n");
    }
    return Files.readString(file).lines().findFirst().orElse("");
  }

  static Properties readProperties(Path file) throws IOException {
    Properties values = new Properties();
    values.load(new StringReader(Files.readString(file, ISO_8859_1)));
    return values;
  }

  static void deleteTree(Path root) throws IOException {
    if (Files.exists(root)) {
      try (Stream<Path> tree = Files.walk(root)) {
        for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
