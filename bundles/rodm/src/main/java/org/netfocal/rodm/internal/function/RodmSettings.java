package org.netfocal.rodm.internal.function;

import org.netfocal.api.appliance.Setting;

/**
 * What org.netfocal.rodm.cfg sets.
 *
 * @param characterValidation whether names are held to NetView's usual characters
 * @param maxQueueEntries the most blocks on any one notification queue
 * @param logRecords how many records the log keeps
 */
public record RodmSettings(
    String name, boolean characterValidation, int maxQueueEntries, int logRecords) {
  public static final RodmSettings DEFAULT = new RodmSettings("RODM", true, 100_000, 50_000);

  public static RodmSettings parse(
      String name, String characterValidation, String maxQueueEntries, String logRecords) {
    Setting named = setting("name", name);
    if (!named.value().matches("[A-Za-z0-9@#$]{1,8}")) {
      throw named.invalid("1 to 8 letters or digits");
    }
    Setting validation = setting("characterValidation", characterValidation);
    if (!validation.value().matches("(?i)true|false")) {
      throw validation.invalid("true or false");
    }
    return new RodmSettings(
        named.value(),
        Boolean.parseBoolean(validation.value()),
        setting("maxQueueEntries", maxQueueEntries).number(1, Integer.MAX_VALUE),
        setting("logRecords", logRecords).number(1, 10_000_000));
  }

  private static Setting setting(String name, String value) {
    return new Setting("rodm", name, value);
  }
}
