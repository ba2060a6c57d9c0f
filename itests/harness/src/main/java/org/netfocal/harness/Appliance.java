package org.netfocal.harness;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The built archive, unpacked and driven through {@code bin/netfocal} as a user would. */
public final class Appliance implements AutoCloseable {
  private final Path home;
  private final Path data;
  private final Ports ports = Ports.free();
  private final String password = UUID.randomUUID().toString();
  private @Nullable Process process;

  public Appliance(Path home, Path data) {
    this.home = home;
    this.data = data;
  }

  /** The archive that the build of this checkout wrote. */
  public static Path archive() throws IOException {
    Path target = Path.of(System.getProperty("netfocal.checkout"), "karaf-assembly", "target");
    try (Stream<Path> files = Files.list(target)) {
      return files
          .filter(file -> file.toString().endsWith(".tar.gz"))
          .max(Comparator.comparing(file -> file.toFile().lastModified()))
          .orElseThrow(() -> new IOException("there is no archive in " + target));
    }
  }

  /** Unpacks the archive in a folder, under a name with a blank, and returns the installation. */
  public static Path unpack(Path folder) throws IOException, InterruptedException {
    Path home = Files.createDirectories(folder.resolve("net focal"));
    Program.run("tar", "-xzf", archive().toString(), "--strip-components=1", "-C", home.toString())
        .succeeded();
    return home;
  }

  public static Appliance in(Path folder) throws IOException, InterruptedException {
    return new Appliance(unpack(folder), folder.resolve("its data"));
  }

  public Path home() {
    return home;
  }

  public Path data() {
    return data;
  }

  public Ports ports() {
    return ports;
  }

  public Client admin() {
    return new Client(ports.http(), "admin", password);
  }

  /** A call of {@code bin/netfocal} with this appliance's variables. */
  public ProcessBuilder launcher(String... arguments) {
    List<String> command = new ArrayList<>(List.of(home.resolve("bin/netfocal").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("NETFOCAL_DATA", data.toString());
    builder.environment().put("NETFOCAL_BIND", "127.0.0.1");
    builder.environment().put("NETFOCAL_PORT_OFFSET", Integer.toString(ports.offset()));
    builder.environment().put("NETFOCAL_ADMIN_PASSWORD", password);
    return builder;
  }

  public Program netfocal(String... arguments) throws IOException, InterruptedException {
    return Program.run(launcher(arguments));
  }

  public Duration run() throws IOException, InterruptedException {
    return run(launcher("run"));
  }

  /** Launches it in the foreground, and returns how long it took to be healthy. */
  public Duration run(ProcessBuilder launcher) throws IOException, InterruptedException {
    long start = System.nanoTime();
    process = launcher.redirectErrorStream(true).redirectOutput(outputFile().toFile()).start();
    admin().awaitHealthy();
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** What the latest run has printed. */
  public String output() throws IOException {
    return Files.readString(outputFile());
  }

  private Path outputFile() {
    return home.resolveSibling("output-" + ports.offset());
  }

  public long pid() {
    return requireNonNull(process).pid();
  }

  /** As {@code kill -9} does. */
  public void kill() {
    requireNonNull(process).destroyForcibly().onExit().join();
  }

  /** Sends SIGTERM, and returns the exit code. */
  public int terminate() throws InterruptedException {
    Process running = requireNonNull(process);
    running.destroy();
    Await.until("the appliance to end", () -> !running.isAlive());
    return running.exitValue();
  }

  @Override
  public void close() {
    if (process != null) {
      kill();
    }
  }
}
