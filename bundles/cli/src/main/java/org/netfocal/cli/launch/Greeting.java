package org.netfocal.cli.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** Tells the user where the appliance is, and the admin's password if they cannot know it yet. */
final class Greeting {
  private static final Duration SILENT_WAIT = Duration.ofSeconds(40);

  private Greeting() {}

  /** Waits for a start, and says what holds it up if that takes unusually long. */
  static boolean await(Duration limit, Patience.Check settled, Instance instance)
      throws IOException, InterruptedException {
    if (Patience.until(SILENT_WAIT, settled)) {
      return true;
    }
    instance.problem().ifPresent(problem -> System.err.println("Still waiting: " + problem));
    return Patience.until(limit.minus(SILENT_WAIT), settled);
  }

  static void ready(Instance instance) {
    System.out.println("NetFocal " + Environment.version() + " is ready at " + instance.url());
  }

  static void notReady(Instance instance, DataDirectory data) {
    System.out.printf(
        "NetFocal is running at %s but is not ready: %s. Its log is in %s%n",
        instance.url(), instance.problem().orElse("it is about to be"), data.log());
  }

  /** The security component leaves a password that it generated in this file, to be shown once. */
  static void generatedPassword(DataDirectory data) throws IOException {
    Path file = data.path().resolve("initial-admin-password");
    if (Files.exists(file)) {
      login(Files.readString(file).strip());
      System.out.println("This password is shown only once.");
      Files.delete(file);
    }
  }

  static void login(String password) {
    System.out.println("  user:     admin");
    System.out.println("  password: " + password);
  }
}
