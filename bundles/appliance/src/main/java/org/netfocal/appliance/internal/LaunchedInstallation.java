package org.netfocal.appliance.internal;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Properties;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.UnavailableException;
import org.netfocal.api.appliance.Installation;

/** The installation, as the launcher describes it in system properties. */
public final class LaunchedInstallation implements Installation {
  private final Properties properties;
  private final InetAddress bindAddress;

  public LaunchedInstallation() throws UnknownHostException {
    this(System.getProperties());
  }

  LaunchedInstallation(Properties properties) throws UnknownHostException {
    this.properties = properties;
    this.bindAddress = InetAddress.getByName(property("netfocal.bind"));
  }

  @Override
  public String version() {
    return property("netfocal.version");
  }

  @Override
  public Path dataDirectory() {
    return Path.of(property("netfocal.data"));
  }

  @Override
  public InetSocketAddress listenAddress(int configuredPort) {
    int port = configuredPort + Integer.parseInt(property("netfocal.port.offset"));
    if (port < 1 || port > 65_535) {
      throw new InvalidInputException(
          "port " + configuredPort + " plus the offset is " + port + ", which is not 1 to 65535");
    }
    return new InetSocketAddress(bindAddress, port);
  }

  @Override
  public SSLContext serverTls() {
    File file = new File(property("netfocal.tls.keystore"));
    char[] password = property("netfocal.tls.password").toCharArray();
    try {
      KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
      keys.init(KeyStore.getInstance(file, password), password);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(keys.getKeyManagers(), null, null);
      return context;
    } catch (IOException | GeneralSecurityException e) {
      throw new UnavailableException(file + " cannot be read: " + e.getMessage(), e);
    }
  }

  @Override
  public boolean demo() {
    return Boolean.parseBoolean(properties.getProperty("netfocal.demo"));
  }

  private String property(String name) {
    String value = properties.getProperty(name);
    if (value == null) {
      throw new IllegalStateException(name + " is not set; start the appliance with bin/netfocal");
    }
    return value;
  }
}
