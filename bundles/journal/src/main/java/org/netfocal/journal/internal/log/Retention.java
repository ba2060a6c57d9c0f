package org.netfocal.journal.internal.log;

import java.time.Duration;
import org.netfocal.api.InvalidInputException;

/**
 * How much of a topic is kept: what is younger than {@code age} by its time of receipt, up to
 * {@code bytes} before compression.
 */
public record Retention(Duration age, long bytes) {
  /** From the settings with the given prefix, which are named if they are wrong. */
  public static Retention of(String setting, int days, int megabytes) {
    if (days < 1 || megabytes < 1) {
      throw new InvalidInputException(
          "org.netfocal.journal: %1$sDays and %1$sMegabytes must be 1 or more".formatted(setting));
    }
    return new Retention(Duration.ofDays(days), (long) megabytes << 20);
  }
}
