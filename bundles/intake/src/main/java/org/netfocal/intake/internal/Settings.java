package org.netfocal.intake.internal;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.netfocal.api.InvalidInputException;
import org.netfocal.intake.internal.net.AllowList;
import org.netfocal.intake.internal.tcp.TcpLimits;

/** The checked contents of org.netfocal.intake.cfg. A port of 0 is off. */
record Settings(
    int syslogPort,
    int syslogTlsPort,
    int trapPort,
    List<String> communities,
    AllowList syslogSenders,
    AllowList trapSenders,
    boolean checkTrapTime,
    ZoneId timeZone,
    TcpLimits tcp,
    long queueBytes) {

  /**
   * Reads the settings, with the default for any that is absent.
   *
   * @throws InvalidInputException naming the first that is wrong
   */
  static Settings parse(Map<String, String> values) {
    return new Settings(
        read(values, "syslogPort", "5514", number(0, 65_535)),
        read(values, "syslogTlsPort", "0", number(0, 65_535)),
        read(values, "trapPort", "1162", number(0, 65_535)),
        read(values, "community", "public", Settings::names),
        read(values, "syslogSenders", "", AllowList::parse),
        read(values, "trapSenders", "", AllowList::parse),
        read(values, "checkTrapTime", "true", Settings::truth),
        timeZone(values),
        new TcpLimits(
            read(values, "maxMessageBytes", "65536", number(480, 1 << 20)),
            read(values, "maxConnections", "2000", number(1, 100_000)),
            Duration.ofSeconds(read(values, "frameTimeoutSeconds", "30", number(1, 86_400)))),
        (long) read(values, "queueMiB", "32", number(1, 4096)) << 20);
  }

  static ZoneId timeZone(Map<String, String> values) {
    return read(values, "timeZone", "", Settings::zone);
  }

  private static <T> T read(
      Map<String, String> values, String name, String fallback, Function<String, T> parser) {
    try {
      return parser.apply(values.getOrDefault(name, fallback).strip());
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          "setting " + name + " in org.netfocal.intake.cfg: " + e.getMessage());
    }
  }

  private static Function<String, Integer> number(int least, int most) {
    return text -> {
      int value = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
      if (value < least || value > most) {
        throw new InvalidInputException(
            "\"" + text + "\" is not a whole number from " + least + " to " + most);
      }
      return value;
    };
  }

  private static List<String> names(String text) {
    return Stream.of(text.split(",")).map(String::strip).filter(name -> !name.isEmpty()).toList();
  }

  private static boolean truth(String text) {
    if (!text.matches("(?i)true|false")) {
      throw new InvalidInputException("\"" + text + "\" is neither true nor false");
    }
    return Boolean.parseBoolean(text);
  }

  private static ZoneId zone(String text) {
    try {
      return text.isEmpty() ? ZoneId.systemDefault() : ZoneId.of(text);
    } catch (DateTimeException e) {
      throw new InvalidInputException(
          "\"" + text + "\" is not a time zone such as UTC or Europe/Berlin");
    }
  }
}
