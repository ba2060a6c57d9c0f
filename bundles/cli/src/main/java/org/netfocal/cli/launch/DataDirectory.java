package org.netfocal.cli.launch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.UnavailableException;

/** The directory of all state, and the lock by which one appliance at a time uses it. */
public record DataDirectory(Path path) {
  /** The layout of the directory. Each table in the store has a version of its own. */
  private static final String FORMAT = "1";

  /** Outlasts a status check's hold on the lock, and the last moments of a killed process. */
  private static final Duration LOCK_PATIENCE = Duration.ofSeconds(2);

  Path etc() {
    return path.resolve("etc");
  }

  Path keys() {
    return path.resolve("keys");
  }

  Path log() {
    return path.resolve("log");
  }

  /** Karaf's cache and temporary files: nothing that cannot be made again. */
  Path runtime() {
    return path.resolve("runtime");
  }

  private Path lockFile() {
    return path.resolve("lock");
  }

  private Path instanceFile() {
    return path.resolve("instance.properties");
  }

  /** Makes the directory ready and locks it, for as long as the returned channel is open. */
  FileChannel claim() throws IOException, InterruptedException {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new InvalidInputException(path + " is not a directory; set NETFOCAL_DATA to one");
    }
    if (!Files.exists(path)) {
      PrivateFiles.createDirectory(path);
    }
    FileChannel lock =
        FileChannel.open(lockFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (!Patience.until(LOCK_PATIENCE, () -> lock.tryLock() != null)) {
        throw new UnavailableException(
            "the data directory %s is in use by another NetFocal%s; stop that one, or set NETFOCAL_DATA"
                .formatted(path, instance().map(other -> " (pid " + other.pid() + ")").orElse("")));
      }
      checkFormat();
      Files.deleteIfExists(instanceFile());
      // A directory that the user made may be open to others, so each part is closed by itself.
      for (Path part :
          List.of(etc(), keys(), log(), runtime(), path.resolve("store"), path.resolve("deploy"))) {
        PrivateFiles.createDirectory(part);
      }
      return lock;
    } catch (IOException | InterruptedException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  private void checkFormat() throws IOException {
    Path file = path.resolve("format");
    if (!Files.exists(file)) {
      PrivateFiles.write(file, FORMAT + "\n");
    }
    String found = Files.readString(file).strip();
    if (!found.equals(FORMAT)) {
      throw new UnavailableException(
          "%s is in format %s, but this release reads format %s; run the release that wrote it"
              .formatted(path, found, FORMAT));
    }
  }

  void announce(Instance instance) throws IOException {
    PrivateFiles.write(instanceFile(), instance.toText());
  }

  /** Whether an appliance holds the lock. Only another process may ask: closing would free it. */
  boolean inUse() throws IOException {
    try (FileChannel lock = FileChannel.open(lockFile(), StandardOpenOption.READ)) {
      return lock.tryLock(0, Long.MAX_VALUE, true) == null;
    } catch (NoSuchFileException neverUsed) {
      return false;
    }
  }

  /** The appliance that runs here, from the moment that it has chosen its ports. */
  Optional<Instance> running() throws IOException {
    return inUse() ? instance() : Optional.empty();
  }

  public Instance requireRunning() throws IOException {
    return running()
        .orElseThrow(
            () ->
                new UnavailableException(
                    "NetFocal is not running on " + path + "; start it, or set NETFOCAL_DATA"));
  }

  private Optional<Instance> instance() throws IOException {
    try {
      return Optional.of(Instance.read(instanceFile()));
    } catch (NoSuchFileException notYet) {
      return Optional.empty();
    }
  }
}
