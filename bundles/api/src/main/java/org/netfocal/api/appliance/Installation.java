package org.netfocal.api.appliance;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import javax.net.ssl.SSLContext;
import org.osgi.annotation.versioning.ProviderType;

/** Facts about this appliance that are fixed when it starts. */
@ProviderType
public interface Installation {
  /** The product version, such as {@code 0.1.0}. */
  String version();

  /** The directory that holds all state. Only its owner can read it. */
  Path dataDirectory();

  /** Where to listen for a configured port: the bind address, and the port plus the offset. */
  InetSocketAddress listenAddress(int configuredPort);

  /** A server context with the appliance's certificate, the one that HTTPS presents. */
  SSLContext serverTls();

  /** Whether this is the demo, whose devices are simulated. */
  boolean demo();
}
