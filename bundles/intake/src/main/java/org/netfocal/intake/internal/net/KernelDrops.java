package org.netfocal.intake.internal.net;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** How many datagrams Linux has discarded because a socket's buffer was full. Zero elsewhere. */
final class KernelDrops {
  private static final int LOCAL_ADDRESS = 1;
  private static final int INODE = 9;
  private static final int DROPS = 12;

  private final Path proc;
  private final String portSuffix;
  private final Set<String> ownSockets = new HashSet<>();

  /** Looks for this process's socket on the port, which must be bound by now. */
  KernelDrops(Path proc, int port) {
    this.proc = proc;
    this.portSuffix = ":%04X".formatted(port);
    try (Stream<Path> descriptors = Files.list(proc.resolve("self/fd"))) {
      descriptors
          .map(KernelDrops::target)
          .filter(target -> target.startsWith("socket:"))
          .forEach(ownSockets::add);
    } catch (IOException | UncheckedIOException e) {
      // Not Linux: there is no such count to read.
    }
  }

  long count() {
    return count("net/udp") + count("net/udp6");
  }

  private long count(String table) {
    try (Stream<String> rows = Files.lines(proc.resolve(table))) {
      return rows.filter(row -> row.contains(portSuffix))
          .map(row -> row.strip().split(" +"))
          .filter(row -> row.length > DROPS && row[LOCAL_ADDRESS].endsWith(portSuffix))
          .filter(row -> ownSockets.contains("socket:[" + row[INODE] + "]"))
          .mapToLong(row -> Long.parseLong(row[DROPS]))
          .sum();
    } catch (IOException | UncheckedIOException e) {
      return 0;
    }
  }

  private static String target(Path descriptor) {
    try {
      return Files.readSymbolicLink(descriptor).toString();
    } catch (IOException closedMeanwhile) {
      return "";
    }
  }
}
