package org.netfocal.cli.launch;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netfocal.api.InvalidInputException;

/**
 * What the user has chosen through the {@code NETFOCAL_} variables.
 *
 * @param home the installation
 * @param adminPassword null unless it was given
 */
public record Environment(
    Path home,
    DataDirectory data,
    InetAddress bind,
    int portOffset,
    @Nullable String adminPassword,
    boolean demo) {

  public static Environment of(Path home, Map<String, String> variables, boolean demo) {
    Map<String, String> given = new HashMap<>(variables);
    given.values().removeIf(String::isEmpty);
    // The demo never follows NETFOCAL_DATA, so its devices cannot end up in a user's model.
    String data =
        demo
            ? given.getOrDefault("NETFOCAL_DEMO_DATA", home.resolve("var-demo").toString())
            : given.getOrDefault("NETFOCAL_DATA", home.resolve("var").toString());
    return new Environment(
        home,
        new DataDirectory(Path.of(data).toAbsolutePath().normalize()),
        address(given.getOrDefault("NETFOCAL_BIND", "127.0.0.1")),
        offset(given.getOrDefault("NETFOCAL_PORT_OFFSET", "0")),
        given.get("NETFOCAL_ADMIN_PASSWORD"),
        demo);
  }

  public static String version() {
    return Objects.requireNonNullElse(
        Environment.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  private static InetAddress address(String text) {
    try {
      return InetAddress.getByName(text.strip());
    } catch (UnknownHostException e) {
      throw new InvalidInputException(
          "NETFOCAL_BIND is '" + text + "', which is not an address; 0.0.0.0 means all of them");
    }
  }

  private static int offset(String text) {
    try {
      return Integer.parseInt(text.strip());
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          "NETFOCAL_PORT_OFFSET is '" + text + "', which is not a whole number");
    }
  }
}
