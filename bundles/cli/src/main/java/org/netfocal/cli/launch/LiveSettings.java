package org.netfocal.cli.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the data directory's {@code etc} in step with the installation's, so that settings survive
 * an upgrade and the installation can be read-only. A file follows the shipped one until the user
 * edits it.
 */
final class LiveSettings {
  private static final String FEATURES = "org.apache.karaf.features.cfg";

  /** These name the versions of the installation's own jars, so an edit cannot be kept. */
  private static final Set<String> TIED_TO_RELEASE =
      Set.of("config.properties", "jre.properties", "startup.properties", FEATURES);

  private LiveSettings() {}

  static void refresh(Path shipped, Path live, boolean demo) throws IOException {
    Path ledger = live.resolve(".shipped");
    Properties before =
        Files.exists(ledger) ? PrivateFiles.readProperties(ledger) : new Properties();
    Properties now = new Properties();
    try (Stream<Path> tree = Files.walk(shipped)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        String name = shipped.relativize(file).toString();
        byte[] content = demo && name.equals(FEATURES) ? withDemo(file) : Files.readAllBytes(file);
        Path copy = live.resolve(name);
        String found = checksum(copy);
        String wanted = checksum(content);
        boolean follows =
            found == null || found.equals(before.get(name)) || TIED_TO_RELEASE.contains(name);
        if (follows && !wanted.equals(found)) {
          Files.createDirectories(copy.resolveSibling("."));
          PrivateFiles.write(copy, content);
        }
        now.setProperty(name, wanted);
      }
    }
    for (String name : before.stringPropertyNames()) {
      if (!now.containsKey(name) && before.getProperty(name).equals(checksum(live.resolve(name)))) {
        Files.delete(live.resolve(name));
      }
    }
    if (!now.equals(before)) {
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      now.store(text, "Checksums of the files as they were shipped");
      PrivateFiles.write(ledger, text.toByteArray());
    }
  }

  private static byte[] withDemo(Path features) throws IOException {
    return Files.readString(features)
        .replaceFirst("(?m)^featuresBoot *=", "featuresBoot = netfocal-demo,")
        .getBytes(UTF_8);
  }

  private static @Nullable String checksum(Path file) throws IOException {
    return Files.exists(file) ? checksum(Files.readAllBytes(file)) : null;
  }

  private static String checksum(byte[] content) {
    CRC32C sum = new CRC32C();
    sum.update(content);
    return content.length + "-" + Long.toHexString(sum.getValue());
  }
}
