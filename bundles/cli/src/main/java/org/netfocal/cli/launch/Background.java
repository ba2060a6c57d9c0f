package org.netfocal.cli.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.netfocal.api.UnavailableException;

/** Starts, stops and asks after an appliance in a process of its own. */
public final class Background {
  /** The operand of {@code run} by which {@code start} calls it. */
  public static final String DETACHED = "--detached";

  private static final Duration START_PATIENCE = Duration.ofMinutes(2);
  private static final Duration STOP_PATIENCE = Duration.ofMinutes(2);

  /** The status of a service that is not running, as the Linux Standard Base has it. */
  private static final int NOT_RUNNING = 3;

  private final Environment environment;
  private final DataDirectory data;

  public Background(Environment environment) {
    this.environment = environment;
    this.data = environment.data();
  }

  /** Returns once the appliance is ready. */
  public int start() throws IOException, InterruptedException {
    // Tried here first, so that what is wrong reaches the user and not a file.
    Instance expected;
    try (Preparation trial = Preparation.of(environment)) {
      expected = trial.instance();
    }
    Path output = data.log().resolve("console.log");
    Process appliance =
        new ProcessBuilder(detachedCommand())
            .redirectInput(new File("/dev/null"))
            .redirectOutput(output.toFile())
            .redirectErrorStream(true)
            .start();
    Patience.Check settled = () -> !appliance.isAlive() || expected.problem().isEmpty();
    boolean ready = Greeting.await(START_PATIENCE, settled, expected);
    if (!appliance.isAlive()) {
      System.err.print(Files.readString(output));
      return 1;
    }
    if (ready) {
      Greeting.ready(expected);
    } else {
      Greeting.notReady(expected, data);
    }
    Greeting.generatedPassword(data);
    return ready ? 0 : 1;
  }

  /** In a session of its own where the system can do that, so that it outlives the terminal. */
  private List<String> detachedCommand() {
    String detach = Files.isExecutable(Path.of("/usr/bin/setsid")) ? "/usr/bin/setsid" : "nohup";
    return List.of(detach, environment.home().resolve("bin/netfocal").toString(), "run", DETACHED);
  }

  /** Returns once the appliance has ended. */
  public int stop() throws IOException, InterruptedException {
    Optional<Instance> running = find();
    if (running.isEmpty()) {
      sayNotRunning();
      return 0;
    }
    long pid = running.get().pid();
    ProcessHandle.of(pid).ifPresent(ProcessHandle::destroy);
    if (!Patience.until(STOP_PATIENCE, () -> !data.inUse())) {
      throw new UnavailableException("pid " + pid + " has not stopped; kill -9 loses no data");
    }
    System.out.println("NetFocal has stopped");
    return 0;
  }

  public int status() throws IOException, InterruptedException {
    Optional<Instance> running = find();
    if (running.isEmpty()) {
      sayNotRunning();
      return NOT_RUNNING;
    }
    Instance instance = running.get();
    System.out.printf(
        "NetFocal is running (pid %d) at %s, %s%n",
        instance.pid(),
        instance.url(),
        instance.problem().map(problem -> "not ready: " + problem).orElse("ready"));
    return 0;
  }

  /** An appliance holds the lock for a moment before it says who it is. */
  private Optional<Instance> find() throws IOException, InterruptedException {
    Patience.until(Duration.ofSeconds(10), () -> !data.inUse() || data.running().isPresent());
    return data.running();
  }

  private void sayNotRunning() {
    System.out.println("NetFocal is not running on " + data.path());
  }
}
