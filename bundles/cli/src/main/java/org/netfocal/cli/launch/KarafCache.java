package org.netfocal.cli.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.netfocal.api.UnavailableException;

/**
 * Karaf's cache of installed bundles. Keeping it makes a restart faster and remembers what an admin
 * installed, but it is only trusted if the same build booted from it to the end.
 */
final class KarafCache {
  /** A start unpacks the store's native library, and one with no cache copies every bundle too. */
  private static final long WARM_START_MIB = 20;

  private static final long COLD_START_MIB = 100;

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
    if (cache.trusted()) {
      Files.delete(cache.stampFile);
      PrivateFiles.deleteTree(cache.temporary());
    } else {
      PrivateFiles.deleteTree(cache.runtime);
      PrivateFiles.createDirectory(cache.runtime);
    }
    Files.createDirectories(cache.temporary());
    return cache;
  }

  /** Refuses a start that would run out of room halfway, and then never become ready. */
  static void requireRoom(Environment environment, long freeBytes) throws IOException {
    KarafCache cache = new KarafCache(environment.data().runtime(), stamp(environment));
    boolean warm = cache.trusted();
    long needed = (warm ? WARM_START_MIB : COLD_START_MIB) << 20;
    if (freeBytes >= needed) {
      return;
    }
    long missing = needed - freeBytes - size(warm ? cache.temporary() : cache.runtime);
    if (missing > 0) {
      throw new UnavailableException(
          "the disk under %s is too full to start; free at least %d MiB"
              .formatted(environment.data().path(), (missing >> 20) + 1));
    }
  }

  private static long size(Path root) throws IOException {
    if (!Files.exists(root)) {
      return 0;
    }
    try (Stream<Path> tree = Files.walk(root)) {
      return tree.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).sum();
    }
  }

  private boolean trusted() throws IOException {
    return Files.exists(stampFile) && Files.readString(stampFile).equals(stamp);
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
