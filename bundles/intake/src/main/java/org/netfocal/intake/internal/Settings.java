package org.netfocal.intake.internal;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netfocal.api.InvalidInputException;
import org.netfocal.api.appliance.Setting;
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
        setting(values, "syslogPort", "5514").number(0, 65_535),
        setting(values, "syslogTlsPort", "0").number(0, 65_535),
        setting(values, "trapPort", "1162").number(0, 65_535),
        names(setting(values, "community", "public")),
        senders(setting(values, "syslogSenders", "")),
        senders(setting(values, "trapSenders", "")),
        truth(setting(values, "checkTrapTime", "true")),
        timeZone(values),
        new TcpLimits(
            setting(values, "maxMessageBytes", "65536").number(480, 1 << 20),
            setting(values, "maxConnections", "2000").number(1, 100_000),
            Duration.ofSeconds(setting(values, "frameTimeoutSeconds", "30").number(1, 86_400))),
        (long) setting(values, "queueMiB", "32").number(1, 4096) << 20);
  }

  static ZoneId timeZone(Map<String, String> values) {
    Setting zone = setting(values, "timeZone", "");
    try {
      return zone.value().isEmpty() ? ZoneId.systemDefault() : ZoneId.of(zone.value());
    } catch (DateTimeException e) {
      throw zone.invalid("a time zone such as UTC or Europe/Berlin");
    }
  }

  private static Setting setting(Map<String, String> values, String name, String fallback) {
    return new Setting("intake", name, values.getOrDefault(name, fallback));
  }

  private static List<String> names(Setting list) {
    return Stream.of(list.value().split(","))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private static AllowList senders(Setting list) {
    try {
      return AllowList.parse(list.value());
    } catch (InvalidInputException e) {
      throw list.invalid("addresses and ranges: " + e.getMessage());
    }
  }

  private static boolean truth(Setting flag) {
    if (!flag.value().matches("(?i)true|false")) {
      throw flag.invalid("true or false");
    }
    return Boolean.parseBoolean(flag.value());
  }
}
