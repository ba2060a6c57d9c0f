package org.netfocal.cli.launch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** All that must be settled before Karaf starts, ending in the system properties it is given. */
public final class Preparation implements AutoCloseable {
  private final FileChannel lock;
  private final Instance instance;
  private final Map<String, String> properties = new TreeMap<>();

  /** Takes the data directory, or says in one line why the appliance cannot run. */
  public static Preparation of(Environment environment) throws IOException, InterruptedException {
    FileChannel lock = environment.data().claim();
    try {
      return new Preparation(environment, lock);
    } catch (IOException | InterruptedException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  private Preparation(Environment environment, FileChannel lock)
      throws IOException, InterruptedException {
    this.lock = lock;
    DataDirectory data = environment.data();
    KarafCache.requireRoom(environment, data.path().toFile().getUsableSpace());
    LiveSettings.refresh(environment.home().resolve("etc"), data.etc(), environment.demo());
    Ports ports = Ports.read(data.etc(), environment.portOffset());
    ports.requireFree(environment.bind());
    instance = Instance.ofThisProcess(environment.bind(), ports);
    data.announce(instance);
    Certificate certificate = Certificate.loadOrMake(data.keys(), environment.bind());

    properties.put("netfocal.version", Environment.version());
    properties.put("netfocal.data", data.path().toString());
    properties.put("netfocal.demo", Boolean.toString(environment.demo()));
    properties.put("netfocal.bind", environment.bind().getHostAddress());
    properties.put("netfocal.port.offset", Integer.toString(environment.portOffset()));
    properties.put("netfocal.port.http", Integer.toString(ports.http()));
    properties.put("netfocal.port.https", Integer.toString(ports.https()));
    properties.put("netfocal.port.ssh", Integer.toString(ports.ssh()));
    properties.put("netfocal.tls.keystore", certificate.keystore().toString());
    properties.put("netfocal.tls.password", certificate.password());
  }

  /** What the bundles and their settings files are told. */
  public Map<String, String> systemProperties() {
    return Collections.unmodifiableMap(properties);
  }

  Instance instance() {
    return instance;
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
