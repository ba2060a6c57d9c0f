package org.netfocal.cli.launch;

import java.io.IOException;
import java.time.Duration;

/** Runs Karaf in this process, so that there is one pid to signal and nothing to leave behind. */
public final class Foreground {
  private static final Duration USUAL_START = Duration.ofMinutes(2);
  private static final Duration FOR_EVER = Duration.ofDays(365);

  private final Environment environment;
  private final boolean greets;

  /** Unless it {@code greets}, it prints nothing: its output goes to a file, not to a person. */
  public Foreground(Environment environment, boolean greets) {
    this.environment = environment;
    this.greets = greets;
  }

  public int run() throws IOException, InterruptedException {
    try (Preparation preparation = Preparation.of(environment)) {
      KarafCache cache = KarafCache.prepare(environment);
      preparation.systemProperties().forEach(System::setProperty);
      if (environment.demo()) {
        System.setProperty("netfocal.admin.password", demoPassword());
      }
      Container container = Container.launch(environment, cache.temporary());
      Thread watcher =
          new Thread(() -> watch(container, cache, preparation.instance()), "launcher");
      watcher.setDaemon(true);
      watcher.start();
      return container.awaitStop();
    }
  }

  /** Kept in the clear, so that the demo can print it at each start. */
  private String demoPassword() throws IOException {
    return PrivateFiles.secret(
        environment.data().keys().resolve("demo.password"), environment.adminPassword());
  }

  private void watch(Container container, KarafCache cache, Instance instance) {
    try {
      if (Patience.until(USUAL_START, container::booted)) {
        cache.markBooted();
      }
      if (greets) {
        greet(instance);
      }
    } catch (IOException e) {
      System.err.println("netfocal: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void greet(Instance instance) throws IOException, InterruptedException {
    Patience.Check healthy = () -> instance.problem().isEmpty();
    if (!Greeting.await(USUAL_START, healthy, instance)) {
      Greeting.notReady(instance, environment.data());
      Patience.until(FOR_EVER, healthy);
    }
    Greeting.ready(instance);
    if (environment.demo()) {
      Greeting.login(demoPassword());
      System.out.println("The demo's devices are simulated. Ctrl-C stops it.");
    }
    Greeting.generatedPassword(environment.data());
  }
}
