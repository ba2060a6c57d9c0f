package org.netfocal.cli.launch;

import java.nio.file.Path;
import java.util.Map;
import org.apache.karaf.main.Main;
import org.netfocal.api.UnavailableException;
import org.osgi.framework.BundleContext;

/** Karaf, with its writable directories in the data directory. */
final class Container {
  /** Asks a service manager to start the appliance again, after {@code system:shutdown -r}. */
  private static final int RESTART = 10;

  private final Main karaf = new Main(new String[0]);

  private Container() {}

  static Container launch(Environment environment, Path temporary) {
    DataDirectory data = environment.data();
    Map.of(
            "karaf.home", environment.home(),
            "karaf.base", data.runtime(),
            "karaf.data", data.runtime(),
            "karaf.instances", data.runtime().resolve("instances"),
            "karaf.etc", data.etc(),
            "karaf.log", data.log(),
            "java.util.logging.config.file", data.etc().resolve("java.util.logging.properties"),
            "java.io.tmpdir", temporary)
        .forEach((name, path) -> System.setProperty(name, path.toString()));
    System.setProperty("karaf.startLocalConsole", "false");
    System.setProperty("karaf.startRemoteShell", "false");
    Container container = new Container();
    try {
      container.karaf.launch();
    } catch (Exception e) {
      throw new UnavailableException("Karaf cannot start: " + e + "; see " + data.log(), e);
    }
    // Karaf handles SIGTERM itself. This is for Ctrl-C.
    Runtime.getRuntime().addShutdownHook(new Thread(container::stop, "launcher-stop"));
    return container;
  }

  boolean booted() {
    BundleContext context = karaf.getFramework().getBundleContext();
    return context != null
        && context.getServiceReference("org.apache.karaf.features.BootFinished") != null;
  }

  /** Returns the exit status of the process. */
  int awaitStop() {
    try {
      karaf.awaitShutdown();
    } catch (Exception e) {
      throw new UnavailableException("Karaf ended with " + e, e);
    }
    if (!stop()) {
      return 1;
    }
    return Boolean.getBoolean("karaf.restart") || Boolean.getBoolean("karaf.restart.jvm")
        ? RESTART
        : 0;
  }

  private synchronized boolean stop() {
    try {
      return karaf.destroy();
    } catch (Exception e) {
      System.err.println("netfocal: Karaf did not stop cleanly: " + e);
      return false;
    }
  }
}
