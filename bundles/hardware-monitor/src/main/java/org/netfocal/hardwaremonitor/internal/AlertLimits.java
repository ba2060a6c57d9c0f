package org.netfocal.hardwaremonitor.internal;

import org.netfocal.api.appliance.Setting;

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

  private static int count(String name, String value) {
    return new Setting("hardware-monitor", name, value).number(0, Integer.MAX_VALUE);
  }
}
