package org.netfocal.cli.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Karaf's cache of installed bundles. Keeping it makes a restart faster and remembers what an admin
 * installed, but it is only trusted if the same build booted from it to the end.
 */
final class KarafCache {
  private final Path runtime;
  private final Path stampFile;
  private final String stamp;

  private KarafCache(Path runtime, String stamp) {
    this.runtime = runtime;
    this.stampFile = runtime.resolve("booted");
    this.stamp = stamp;
  }

  static KarafCache prepare(Environment environment) throws IOException {
    KarafCache cache = new KarafCache(environment.data().runtime(), stamp(environment));
    if (Files.exists(cache.stampFile) && Files.readString(cache.stampFile).equals(cache.stamp)) {
      Files.delete(cache.stampFile);
      PrivateFiles.deleteTree(cache.temporary());
    } else {
      PrivateFiles.deleteTree(cache.runtime);
      PrivateFiles.createDirectory(cache.runtime);
    }
    Files.createDirectories(cache.temporary());
    return cache;
  }

  Path temporary() {
    return runtime.resolve("tmp");
  }

  void markBooted() throws IOException {
    PrivateFiles.write(stampFile, stamp);
  }

  private static String stamp(Environment environment) throws IOException {
    StringBuilder stamp = new StringBuilder(runtimeAndMode(environment));
    try (Stream<Path> tree = Files.walk(environment.home().resolve("system/org/netfocal"))) {
      for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
        stamp.append(
            "%s %d %s\n".formatted(file, Files.size(file), Files.getLastModifiedTime(file)));
      }
    }
    return stamp.toString();
  }

  /** The cache holds absolute paths, so a data directory that was moved needs a new one. */
  private static String runtimeAndMode(Environment environment) {
    return environment.data().runtime() + (environment.demo() ? " demo\n" : "\n");
  }
}
