package org.netfocal.journal.internal.log;

import java.time.Duration;
import org.netfocal.api.appliance.Setting;

/**
 * How much of a topic is kept: what is younger than {@code age} by its time of receipt, up to
 * {@code bytes} before compression.
 */
public record Retention(Duration age, long bytes) {
  /** From the settings with the given prefix, which are named if they are wrong. */
  public static Retention of(String prefix, String days, String megabytes) {
    return new Retention(
        Duration.ofDays(new Setting("journal", prefix + "Days", days).number(1, 36_500)),
        (long) new Setting("journal", prefix + "Megabytes", megabytes).number(1, 1 << 30) << 20);
  }
}
