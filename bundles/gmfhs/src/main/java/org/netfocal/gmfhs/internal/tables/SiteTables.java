package org.netfocal.gmfhs.internal.tables;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.netfocal.api.InvalidInputException;

/** The three tables as they stand at one time. Immutable. */
public final class SiteTables {
  private static final String USER_ALERTS = "DUIFEUSR";
  private static final String BASE_ALERTS = "DUIFEIBM";

  public static final List<String> NAMES = List.of(MappingTable.NAME, USER_ALERTS, BASE_ALERTS);

  private final Map<String, List<String>> own;
  private final MappingTable mappings;
  private final AlertTable userAlerts;
  private final AlertTable baseAlerts;

  /** A table that the site has not replaced is the shipped one. */
  public SiteTables(Map<String, List<String>> own) {
    this.own = Map.copyOf(own);
    mappings = new MappingTable(source(MappingTable.NAME));
    userAlerts = new AlertTable(USER_ALERTS, source(USER_ALERTS));
    baseAlerts = new AlertTable(BASE_ALERTS, source(BASE_ALERTS));
  }

  /** The table's name in capitals. */
  public static String checkName(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    if (!NAMES.contains(upper)) {
      throw new InvalidInputException(name + " is not a table; give " + String.join(", ", NAMES));
    }
    return upper;
  }

  public SiteTables with(String name, byte[] file) {
    Map<String, List<String>> changed = new HashMap<>(own);
    changed.put(name, Macro.lines(name, file));
    return new SiteTables(changed);
  }

  public List<String> source(String name) {
    List<String> lines = own.get(name);
    return lines == null ? shipped(name) : lines;
  }

  public boolean isShipped(String name) {
    return !own.containsKey(name);
  }

  public List<String> warnings(String name) {
    return name.equals(MappingTable.NAME) ? mappings.warnings() : List.of();
  }

  public MappingTable mappings() {
    return mappings;
  }

  public Optional<Integer> statusOfAlert(int alertType, String className, String objectName) {
    return userAlerts
        .status(alertType, className, objectName)
        .or(() -> baseAlerts.status(alertType, className, objectName));
  }

  static List<String> shipped(String name) {
    try (InputStream file = requireNonNull(SiteTables.class.getResourceAsStream(name))) {
      return Macro.lines(name, file.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
