package org.netfocal.hardwaremonitor.internal;

import org.netfocal.api.InvalidInputException;

/**
 * How many alerts are kept.
 *
 * @param maxOpenAlerts beyond it a new alert is dropped; those that are open are never pushed out
 * @param maxResolvedAlerts beyond it the alert that was resolved longest ago is forgotten
 */
public record AlertLimits(int maxOpenAlerts, int maxResolvedAlerts) {
  /** Reads the two settings as they are written in the configuration. */
  public static AlertLimits parse(String maxOpenAlerts, String maxResolvedAlerts) {
    return new AlertLimits(
        count("maxOpenAlerts", maxOpenAlerts), count("maxResolvedAlerts", maxResolvedAlerts));
  }

  private static int count(String setting, String value) {
    if (!value.strip().matches("[0-9]{1,9}")) {
      throw new InvalidInputException(
          "%s in org.netfocal.hardware-monitor.cfg is \"%s\"; give a whole number from 0 to 999999999"
              .formatted(setting, value));
    }
    return Integer.parseInt(value.strip());
  }
}
